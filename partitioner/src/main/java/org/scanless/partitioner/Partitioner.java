package org.scanless.partitioner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.edfg.support.Supports;
import org.scanless.model.value.Type;
import org.scanless.partitioner.cluster.Cluster;
import org.scanless.partitioner.cluster.Clustering;
import org.scanless.partitioner.cluster.Unit;
import org.scanless.partitioner.cluster.UnitOrder;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.select.Cells;
import org.scanless.partitioner.select.Selection;
import org.scanless.partitioner.target.Target;

/** Orders a graph's results, gathers them into blocks, and gives each its code and its triggers. */
public final class Partitioner {
  private Partitioner() {}

  /** Blocks for a guard unit, whose flags are latched as a scan begins. */
  public static Schedule guarded(Supports supports, Target target) {
    Graph graph = supports.graph();
    List<Unit> units = UnitOrder.of(graph, Unit.of(graph));
    Cells cells = new Cells(graph.program());
    Selection selection = new Selection(graph, units, cells, true);
    List<Cluster> clusters = Clustering.guarded(supports, units, target);
    List<Selection.Selected> selected = clusters.stream().map(selection::select).toList();
    BitSet tested = new BitSet();
    for (int i = 0; i < clusters.size(); i++) {
      long cost = target.cost(Block.workloadOf(selected.get(i).instructions()));
      tested.set(i, clusters.get(i).guarded() && Clustering.testPays(cost, target));
    }

    int guards = Math.min(tested.cardinality(), target.guards());
    Triggers triggers = new Triggers(supports, cells);
    List<Block> blocks = new ArrayList<>();
    long rank = 0;
    for (int i = 0; i < clusters.size(); i++) {
      OptionalInt guard = OptionalInt.empty();
      if (tested.get(i)) {
        // Where unguarded blocks keep too many apart to merge, neighbours share a guard.
        int index = (int) (rank++ * guards / tested.cardinality());
        guard = OptionalInt.of(index);
        cells.of(Cell.Kind.FLAG, index, Type.BOOL);
        selected.get(i).results().forEach(result -> triggers.observe(index, result));
      }
      blocks.add(block(graph, clusters.get(i), guard, selected.get(i)));
    }
    SortedMap<Integer, BitSet> watchers = triggers.watchers();
    return new Schedule(graph, target, cells.toList(), blocks, guards, watchers);
  }

  /** The optimized program without triggers. */
  public static Schedule cyclic(Graph graph, Target target) {
    List<Unit> units = UnitOrder.of(graph, Unit.of(graph));
    Cells cells = new Cells(graph.program());
    Selection selection = new Selection(graph, units, cells, false);
    List<Block> blocks =
        Clustering.cyclic(graph, units).stream()
            .map(cluster -> block(graph, cluster, OptionalInt.empty(), selection.select(cluster)))
            .toList();
    return new Schedule(graph, target, cells.toList(), blocks, 0, new TreeMap<>());
  }

  private static Block block(
      Graph graph, Cluster cluster, OptionalInt guard, Selection.Selected code) {
    List<Integer> writes =
        code.results().stream().filter(id -> graph.node(id).kind() == Node.Kind.WRITE).toList();
    return new Block(
        cluster.task(),
        guard,
        writes.stream().map(id -> graph.node(id).subject()).toList(),
        writes.stream().flatMap(id -> graph.origins(id).stream()).distinct().toList(),
        code.instructions());
  }
}
