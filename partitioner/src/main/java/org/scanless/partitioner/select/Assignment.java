package org.scanless.partitioner.select;

/**
 * A value that a variable takes in the course of a scan.
 *
 * @param edge the value
 */
public record Assignment(int variable, int edge) {}
