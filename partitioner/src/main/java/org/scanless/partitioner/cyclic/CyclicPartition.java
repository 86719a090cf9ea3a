package org.scanless.partitioner.cyclic;

import java.util.Map;
import org.scanless.edfg.graph.Graph;
import org.scanless.partitioner.cluster.UnitOrder;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;

/** Compiles a graph without triggers in two ways, and keeps the cheaper on the target's costs. */
public final class CyclicPartition {
  private CyclicPartition() {}

  public static Schedule of(Graph graph, Target target) {
    Schedule storedOnce = new CyclicPlan(UnitOrder.of(graph), Map.of()).compile(graph, target);
    Schedule inPlace = SourceOrder.of(graph).compile(graph, target);
    return inPlace.blockCost() < storedOnce.blockCost() ? inPlace : storedOnce;
  }
}
