package org.scanless.edfg.graph;

import org.scanless.model.role.Names;
import org.scanless.model.value.Type;

/** The text form of a graph: {@code n3 = AND n1 ~n2}, where ~ is a complemented edge. */
final class GraphText {
  private GraphText() {}

  static String print(Graph graph) {
    StringBuilder text = new StringBuilder();
    for (int id = 1; id < graph.size(); id++) {
      Node node = graph.node(id);
      text.append('n').append(id).append(" = ").append(head(graph, node));
      for (int i = 0; i < node.arity(); i++) {
        text.append(' ').append(edge(node.operand(i)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String head(Graph graph, Node node) {
    Names names = graph.roles().names();
    return switch (node.kind()) {
      case CONSTANT -> node.constant().toString();
      case APPLY -> node.operator() + (node.type() == Type.BOOL ? "" : ":" + node.type());
      case READ, WRITE -> node.kind() + " " + names.of(node.subject());
      case TIMER, ELAPSED -> node.kind() + " " + names.ofTimer(node.subject());
      case OPAQUE, EFFECT -> node.kind() + " " + node.subject();
    };
  }

  private static String edge(int edge) {
    if (Edges.node(edge) == 0) {
      return edge == Edges.TRUE ? "TRUE" : "FALSE";
    }
    return (Edges.isComplemented(edge) ? "~n" : "n") + Edges.node(edge);
  }
}
