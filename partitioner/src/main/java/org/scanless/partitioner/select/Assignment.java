package org.scanless.partitioner.select;

import org.scanless.edfg.graph.Node;

/**
 * A value that a variable takes in the course of a scan.
 *
 * @param edge the value
 */
public record Assignment(int variable, int edge) {
  /** The last one of a scan, which a WRITE node makes. */
  static Assignment of(Node write) {
    return new Assignment(write.subject(), write.operand(0));
  }
}
