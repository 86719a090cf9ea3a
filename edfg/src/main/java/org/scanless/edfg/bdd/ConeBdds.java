package org.scanless.edfg.bdd;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDException;
import com.github.javabdd.BDDFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanless.edfg.graph.Edges;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.value.Operator;

/** Builds the BDDs of cones. */
public final class ConeBdds {
  private static final int CACHE_RATIO = 2;

  private ConeBdds() {}

  /** A factory with room for so many nodes at first, whose caches grow with its table. */
  public static BDDFactory factory(int nodes, int variables) {
    BDDFactory factory = BddFactories.quiet(nodes, nodes / CACHE_RATIO);
    factory.setCacheRatio(CACHE_RATIO);
    factory.setVarNum(variables);
    return factory;
  }

  /** The atoms whose two cofactors differ; empty if the node budget runs out. */
  public static Optional<List<Integer>> essentialAtoms(Graph graph, Cone cone, int maxNodes) {
    BDDFactory factory =
        factory(8 * (cone.atoms().size() + cone.gates().size()), cone.atoms().size());
    factory.setMaxNodeNum(Math.max(maxNodes, factory.getNodeTableSize() + 1));
    try {
      int[] uses = build(graph, cone, factory).varProfile();
      return Optional.of(
          IntStream.range(0, uses.length)
              .filter(i -> uses[i] > 0)
              .mapToObj(cone.atoms()::get)
              .toList());
    } catch (BDDException outOfNodes) {
      return Optional.empty();
    }
  }

  /** Atom i is variable i. Nothing is freed on the way, so a node budget bounds the work too. */
  public static BDD build(Graph graph, Cone cone, BDDFactory factory) {
    Map<Integer, BDD> values = new HashMap<>();
    for (int i = 0; i < cone.atoms().size(); i++) {
      values.put(cone.atoms().get(i), factory.ithVar(i));
    }
    BDD last = factory.zero();
    for (int gate : cone.gates()) {
      Node node = graph.node(gate);
      BDD a = Objects.requireNonNull(values.get(Edges.node(node.operand(0))));
      BDD b = Objects.requireNonNull(values.get(Edges.node(node.operand(1))));
      last = a.apply(b, operation(node));
      values.put(gate, last);
    }
    return last;
  }

  /** The gate with its edges' complements as one operation, which spares copying an operand. */
  private static BDDFactory.BDDOp operation(Node gate) {
    boolean notA = Edges.isComplemented(gate.operand(0));
    boolean notB = Edges.isComplemented(gate.operand(1));
    if (gate.is(Operator.XOR)) {
      return notA == notB ? BDDFactory.xor : BDDFactory.biimp;
    }
    if (notA) {
      return notB ? BDDFactory.nor : BDDFactory.less;
    }
    return notB ? BDDFactory.diff : BDDFactory.and;
  }
}
