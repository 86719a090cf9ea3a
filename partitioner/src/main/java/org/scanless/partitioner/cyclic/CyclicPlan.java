package org.scanless.partitioner.cyclic;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.scanless.edfg.graph.Graph;
import org.scanless.partitioner.cluster.Cluster;
import org.scanless.partitioner.cluster.Unit;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.select.Assignment;
import org.scanless.partitioner.select.CellAllocator;
import org.scanless.partitioner.select.InstructionSelector;
import org.scanless.partitioner.target.Target;

/**
 * One way to compile a graph without triggers.
 *
 * @param units in the order in which they run
 * @param versions the nodes that are computed straight into a variable
 */
public record CyclicPlan(List<Unit> units, Map<Integer, Assignment> versions) {
  public Schedule compile(Graph graph, Target target) {
    CellAllocator cells = new CellAllocator(graph.program());
    InstructionSelector selection = new InstructionSelector(graph, units, cells, versions, target);
    List<Block> blocks =
        Cluster.byTask(graph, units).stream()
            .map(cluster -> selection.select(cluster).toBlock(graph, cluster.task(), List.of()))
            .toList();
    return new Schedule(graph, target, cells.toList(), blocks, List.of(), new TreeMap<>());
  }
}
