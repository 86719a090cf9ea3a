package org.scanless.partitioner.select;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.scanless.edfg.graph.Edges;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.value.Operator;

/** A value that is one of two others, by a condition. All three are edges. */
public record Choice(int condition, int ifFalse, int ifTrue) {

  /**
   * The choice on an edge: a SEL, or the three gates of c·a + ¬c·b.
   *
   * @param isPrivate whether the gate on an edge serves this value alone
   */
  public static Optional<Choice> on(Graph graph, int edge, IntPredicate isPrivate) {
    Node node = graph.node(Edges.node(edge));
    if (node.is(Operator.SEL) && !Edges.isComplemented(edge)) {
      return Optional.of(new Choice(node.operand(0), node.operand(1), node.operand(2)));
    }
    if (!isProduct(node)
        || !Edges.isComplemented(node.operand(0) & node.operand(1))
        || !isPrivate.test(node.operand(0))
        || !isPrivate.test(node.operand(1))) {
      return Optional.empty();
    }
    Node left = graph.node(Edges.node(node.operand(0)));
    Node right = graph.node(Edges.node(node.operand(1)));
    boolean inverts = !Edges.isComplemented(edge);
    for (int i = 0; isProduct(left) && isProduct(right) && i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        if (left.operand(i) == Edges.complement(right.operand(j))) {
          return Optional.of(
              new Choice(
                  left.operand(i),
                  Edges.complementIf(inverts, right.operand(1 - j)),
                  Edges.complementIf(inverts, left.operand(1 - i))));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether it is a Boolean AND. */
  public static boolean isProduct(Node node) {
    return node.isLogic() && node.is(Operator.AND);
  }

  /** The same choice, by the opposite condition. */
  public Choice opposite() {
    return new Choice(Edges.complement(condition), ifTrue, ifFalse);
  }
}
