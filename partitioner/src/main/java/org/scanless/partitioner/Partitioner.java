package org.scanless.partitioner;

import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.support.Supports;
import org.scanless.partitioner.cyclic.CyclicPartition;
import org.scanless.partitioner.guard.GuardedPartition;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;

/** Orders a graph's results, gathers them into blocks, and gives each its code and its triggers. */
public final class Partitioner {
  private Partitioner() {}

  /** Blocks for a guard unit, tuned to change rates that are estimated. */
  public static Schedule guarded(Supports supports, Target target) {
    return guarded(supports, target, ChangeRates.UNKNOWN);
  }

  public static Schedule guarded(Supports supports, Target target, ChangeRates rates) {
    return GuardedPartition.of(supports, target, rates);
  }

  /** The optimized program without triggers. */
  public static Schedule cyclic(Graph graph, Target target) {
    return CyclicPartition.of(graph, target);
  }
}
