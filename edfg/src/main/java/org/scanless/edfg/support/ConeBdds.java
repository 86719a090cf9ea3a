package org.scanless.edfg.support;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDException;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import java.lang.reflect.Method;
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

/** Builds the BDD of a cone. Each cone has a small factory of its own, and so its own order. */
final class ConeBdds {
  private static final int CACHE_RATIO = 2;

  private final int maxNodes;
  private final Method silence;

  ConeBdds(int maxNodes) {
    this.maxNodes = maxNodes;
    try {
      // JavaBDD prints to the console unless it has a callback; any harmless method will do.
      this.silence = Object.class.getMethod("hashCode");
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The atoms whose two cofactors differ; empty if the node budget runs out. */
  Optional<List<Integer>> essentialAtoms(Graph graph, Cone cone) {
    int size = 8 * (cone.atoms().size() + cone.gates().size());
    BDDFactory factory = JFactory.init(size, size / CACHE_RATIO);
    factory.registerGCCallback(this, silence);
    factory.registerResizeCallback(this, silence);
    factory.setCacheRatio(CACHE_RATIO);
    factory.setMaxNodeNum(Math.max(maxNodes, factory.getNodeTableSize() + 1));
    factory.setVarNum(cone.atoms().size());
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

  /** Nothing is freed on the way, so the node budget bounds the work too. */
  private static BDD build(Graph graph, Cone cone, BDDFactory factory) {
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
