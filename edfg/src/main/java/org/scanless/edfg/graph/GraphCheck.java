package org.scanless.edfg.graph;

import java.util.ArrayList;
import java.util.List;
import org.scanless.model.source.Variable;
import org.scanless.model.value.Type;

/** The invariants of a graph. A failure is a bug in whatever made it. */
final class GraphCheck {
  private GraphCheck() {}

  static void verify(Graph graph) {
    for (int id = 0; id < graph.size(); id++) {
      Node node = graph.node(id);
      List<Type> types = new ArrayList<>();
      for (int operand : node.sources()) {
        require(operand < id, id, "comes before its operand");
        require(graph.node(operand).kind() != Node.Kind.WRITE, id, "uses a WRITE");
        types.add(graph.node(operand).type());
      }
      require(fits(graph, id, types), id, "has the wrong type or operands: " + types);
    }
  }

  private static boolean fits(Graph graph, int id, List<Type> types) {
    Node node = graph.node(id);
    List<Variable> variables = graph.program().variables();
    return switch (node.kind()) {
      case CONSTANT -> node.constant().type() == node.type();
      case READ -> variables.get(node.subject()).type() == node.type();
      case APPLY -> node.operator().accepts(node.type(), types);
      case TIMER -> types.subList(0, 3).equals(List.of(Type.BOOL, Type.BOOL, Type.TIME));
      case ELAPSED -> graph.node(node.sources()[0]).kind() == Node.Kind.TIMER;
      case OPAQUE -> types.size() == graph.source().opaque().get(node.subject()).cells().size() + 2;
      case EFFECT -> graph.node(node.sources()[0]).kind() == Node.Kind.OPAQUE;
      case WRITE ->
          types.equals(List.of(variables.get(node.subject()).type()))
              && graph.writeOf(node.subject()).orElseThrow() == id;
    };
  }

  private static void require(boolean holds, int id, String fault) {
    if (!holds) {
      throw new IllegalStateException("graph node n" + id + " " + fault);
    }
  }
}
