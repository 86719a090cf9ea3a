package org.scanless.partitioner;

import java.util.Map;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.support.Supports;
import org.scanless.partitioner.cluster.Unit;
import org.scanless.partitioner.cluster.UnitOrder;
import org.scanless.partitioner.cyclic.CyclicPlan;
import org.scanless.partitioner.cyclic.Excess;
import org.scanless.partitioner.cyclic.SourceOrder;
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

  /** The optimized program without triggers: the cheaper of two on the target's costs. */
  public static Schedule cyclic(Graph graph, Target target) {
    Schedule storedOnce =
        new CyclicPlan(UnitOrder.of(graph, Unit.of(graph)), Map.of()).compile(graph, target);
    Schedule inPlace = SourceOrder.of(graph).compile(graph, target);
    return Excess.cost(inPlace) < Excess.cost(storedOnce) ? inPlace : storedOnce;
  }
}
