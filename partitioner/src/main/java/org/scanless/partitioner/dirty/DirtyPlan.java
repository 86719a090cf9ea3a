package org.scanless.partitioner.dirty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.partitioner.cluster.Unit;
import org.scanless.partitioner.cluster.UnitOrder;

/**
 * Two ways to run one scan of a graph without opaque code. They share variables and timers, and
 * nothing else: after a straight scan, all blocks are dirty.
 *
 * @param straight runs everything; it is cut only to keep functions small
 * @param events runs what is dirty; absent where that cannot pay
 */
public record DirtyPlan(Graph graph, Pass straight, Optional<Events> events) {
  /** A compiler's time grows faster than the length of a function, so blocks stay this small. */
  static final int MOST_NODES = 200;

  /** A change usually runs this many blocks, over its scan and the next. */
  private static final int BLOCKS_A_CHANGE = 3;

  /**
   * The blocks that run when dirty.
   *
   * @param fairBlocks how many of them cost as much as a straight scan
   * @param manyChanges past this many changed inputs, a straight scan is cheaper
   */
  public record Events(Pass pass, Wakes wakes, int fairBlocks, int manyChanges) {}

  public static DirtyPlan cyclic(Graph graph) {
    return new DirtyPlan(graph, straight(graph, pieces(graph)), Optional.empty());
  }

  public static DirtyPlan of(Graph graph) {
    List<List<Integer>> pieces = pieces(graph);
    Pass straight = straight(graph, pieces);
    long cost = pieces.stream().mapToLong(piece -> Grouping.cost(graph, piece)).sum();
    if (cost <= Grouping.DISPATCH) {
      return new DirtyPlan(graph, straight, Optional.empty());
    }
    Settling settling = new Settling(graph);
    Pass pass = new Pass(graph, Grouping.of(graph, settling, pieces));
    int fair = (int) Math.max(1, cost / (cost / pass.blocks().size() + Grouping.DISPATCH));
    Wakes wakes = new Wakes(graph, pass, settling);
    Events events = new Events(pass, wakes, fair, Math.max(2, fair / BLOCKS_A_CHANGE));
    return new DirtyPlan(graph, straight, Optional.of(events));
  }

  /** The ordered units, with each ET beside its call, and the long ones cut up. */
  private static List<List<Integer>> pieces(Graph graph) {
    Map<Integer, Integer> elapsed = new HashMap<>();
    for (int id : graph.all(Node.Kind.ELAPSED)) {
      elapsed.put(graph.node(id).sources()[0], id);
    }
    List<List<Integer>> pieces = new ArrayList<>();
    for (Unit unit : UnitOrder.of(graph, Unit.of(graph))) {
      List<Integer> piece = new ArrayList<>();
      for (int id : unit.nodes()) {
        if (graph.node(id).kind() == Node.Kind.ELAPSED) {
          continue;
        }
        if (piece.size() >= MOST_NODES / 2) {
          pieces.add(piece);
          piece = new ArrayList<>();
        }
        piece.add(id);
        Optional.ofNullable(elapsed.get(id)).ifPresent(piece::add);
      }
      pieces.add(piece);
    }
    return pieces;
  }

  private static Pass straight(Graph graph, List<List<Integer>> pieces) {
    List<List<Integer>> blocks = new ArrayList<>();
    for (List<Integer> piece : pieces) {
      if (blocks.isEmpty() || blocks.get(blocks.size() - 1).size() + piece.size() > MOST_NODES) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(blocks.size() - 1).addAll(piece);
    }
    return new Pass(graph, blocks);
  }
}
