package org.scanless.edfg.support;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.scanless.edfg.bdd.Cone;
import org.scanless.edfg.bdd.ConeBdds;
import org.scanless.edfg.graph.Graph;

/** Decides, within budgets, which atoms of a node's logic matter. Ask in ascending order. */
final class ConeAnalysis {
  private final Graph graph;
  private final Limits limits;
  private final BitSet tooLarge = new BitSet();
  private long gatesLeft;

  /**
   * The budgets.
   *
   * @param gates in one cone
   * @param smallGates in one cone, once the total is spent
   * @param totalGates over all cones, which keeps the time linear
   * @param bddNodes in one cone's BDDs
   */
  record Limits(int gates, int smallGates, long totalGates, int bddNodes) {
    static final Limits DEFAULT = new Limits(2000, 48, 2_000_000, 20_000);
  }

  /**
   * What matters to a node.
   *
   * @param atoms those that matter if {@code exact}; else unknown, and empty
   * @param reduced whether its logic has other atoms too
   */
  record Result(boolean exact, List<Integer> atoms, boolean reduced) {
    static final Result OVER_BUDGET = new Result(false, List.of(), false);
  }

  ConeAnalysis(Graph graph, Limits limits) {
    this.graph = graph;
    this.limits = limits;
    this.gatesLeft = limits.totalGates();
  }

  Result analyse(int root) {
    int most = gatesLeft > 0 ? limits.gates() : limits.smallGates();
    Optional<Cone> found = Cone.of(graph, root, most, tooLarge::get);
    if (found.isEmpty()) {
      tooLarge.set(root);
      return Result.OVER_BUDGET;
    }
    Cone cone = found.get();
    gatesLeft -= cone.gates().size();
    if (cone.readOnce()) {
      return new Result(true, cone.atoms(), false);
    }
    Optional<List<Integer>> atoms = ConeBdds.essentialAtoms(graph, cone, limits.bddNodes());
    if (atoms.isEmpty()) {
      tooLarge.set(root);
      gatesLeft -= limits.bddNodes();
      return Result.OVER_BUDGET;
    }
    return new Result(true, atoms.get(), atoms.get().size() < cone.atoms().size());
  }
}
