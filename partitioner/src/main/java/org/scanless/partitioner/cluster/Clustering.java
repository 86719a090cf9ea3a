package org.scanless.partitioner.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.edfg.support.SortedKeys;
import org.scanless.edfg.support.Supports;
import org.scanless.model.source.Workload;
import org.scanless.partitioner.target.Target;

/**
 * Cuts ordered units into blocks. Any cut is correct, as triggers are worked out afterwards; this
 * one aims at the least work in a scan in which one source, picked at random, has changed.
 */
public final class Clustering {
  /** A test pays only if it costs less than this fraction of its block. */
  private static final int BLOCK_TO_TEST = 3;

  /** Supports are sketched by their smallest hashes, and so are exact up to this size. */
  private static final int SKETCH = 48;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Target target;
  private final double sources;

  private static final class Group {
    final Cluster cluster;
    final long cost;
    final int[] sketch;

    Group(Cluster cluster, long cost, int[] sketch) {
      this.cluster = cluster;
      this.cost = cost;
      this.sketch = sketch;
    }

    Group plus(Group later) {
      return new Group(
          new Cluster(cluster.first(), later.cluster.end(), cluster.task(), cluster.guarded()),
          cost + later.cost,
          SortedKeys.union(sketch, later.sketch, SKETCH));
    }
  }

  private Clustering(Graph graph, Target target) {
    this.target = target;
    this.sources =
        (double)
            IntStream.range(0, graph.size())
                .filter(id -> Supports.isSource(graph.node(id)))
                .count();
  }

  /** Whether skipping a block of this cost is worth an entry test. */
  public static boolean testPays(long blockCost, Target target) {
    return BLOCK_TO_TEST * target.entryTestCost() < blockCost;
  }

  /** One unguarded block for each run of units of the same task. */
  public static List<Cluster> cyclic(Graph graph, List<Unit> units) {
    List<Cluster> clusters = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= units.size(); i++) {
      int task = graph.task(units.get(first).root());
      if (i == units.size() || graph.task(units.get(i).root()) != task) {
        clusters.add(new Cluster(first, i, task, false));
        first = i;
      }
    }
    return clusters;
  }

  public static List<Cluster> guarded(Supports supports, List<Unit> units, Target target) {
    Clustering costs = new Clustering(supports.graph(), target);
    List<Group> groups = costs.singles(supports, units);
    groups = merge(groups, 0, (a, b) -> costs.penalty(a, b) <= 0 ? costs.penalty(a, b) : NEVER);
    groups =
        merge(groups, 0, (a, b) -> costs.pays(a) && costs.pays(b) ? NEVER : costs.penalty(a, b));
    int unguarded = (int) groups.stream().filter(group -> !group.cluster.guarded()).count();
    groups = merge(groups, unguarded + target.guards(), costs::penalty);
    return groups.stream().map(group -> group.cluster).toList();
  }

  private static List<Group> merge(
      List<Group> groups, int size, ToDoubleBiFunction<Group, Group> penalty) {
    return NeighbourMerge.reduce(groups, size, penalty, Group::plus);
  }

  private List<Group> singles(Supports supports, List<Unit> units) {
    Graph graph = supports.graph();
    BitSet roots = new BitSet();
    units.forEach(unit -> roots.set(unit.root()));
    Map<Integer, int[]> sketches = supports.smallestKeys(roots, SKETCH, Clustering::hash);
    BitSet restless = Restless.in(supports);
    List<Group> groups = new ArrayList<>(units.size());
    for (Unit unit : units) {
      boolean guarded = unit.nodes().stream().noneMatch(restless::get);
      Cluster cluster =
          new Cluster(groups.size(), groups.size() + 1, graph.task(unit.root()), guarded);
      long cost = unit.nodes().stream().mapToLong(id -> estimate(graph.node(id))).sum();
      groups.add(new Group(cluster, cost, Objects.requireNonNull(sketches.get(unit.root()))));
    }
    return groups;
  }

  private long estimate(Node node) {
    long move = target.cost(Workload.Kind.LOGIC) + target.cost(Workload.Kind.STORE);
    return switch (node.kind()) {
      case WRITE, OPAQUE -> move;
      case TIMER -> 2 * move + target.cost(Workload.Kind.TIMER);
      case APPLY -> target.cost(node.isLogic() ? Workload.Kind.LOGIC : Workload.Kind.FUNCTION);
      case CONSTANT, READ, ELAPSED, EFFECT -> 0;
    };
  }

  private boolean pays(Group group) {
    return testPays(group.cost, target);
  }

  /** The expected work that merging adds: needless runs, less one entry test. */
  private double penalty(Group a, Group b) {
    if (a.cluster.task() != b.cluster.task() || a.cluster.guarded() != b.cluster.guarded()) {
      return NEVER;
    }
    return a.cluster.guarded()
        ? work(a.plus(b)) - work(a) - work(b) - (double) target.entryTestCost()
        : 0;
  }

  private double work(Group group) {
    int[] sketch = group.sketch;
    double members =
        sketch.length < SKETCH
            ? sketch.length
            : (SKETCH - 1.0) * Integer.MAX_VALUE / Math.max(1, sketch[SKETCH - 1]);
    return Math.min(1, members / Math.max(1, sources)) * (double) group.cost;
  }

  /** Spreads node ids evenly over the ints from 0 up. */
  private static int hash(int id) {
    return (id * 0x9E3779B1) >>> 1;
  }
}
