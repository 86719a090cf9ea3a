package org.scanless.report.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.scanless.codegen.il.StOperators;
import org.scanless.edfg.graph.Edges;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.role.Names;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Variable;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Value;

/** A variable's value after a scan, in the syntax of ST. */
final class Equation {
  private static final int MAX_LINES = 12;
  private static final int MAX_OPERATIONS = 60;

  private static final Map<Operator, String> OPPOSITE =
      Map.of(
          Operator.EQ,
          "<>",
          Operator.NE,
          "=",
          Operator.LT,
          ">=",
          Operator.LE,
          ">",
          Operator.GT,
          "<=",
          Operator.GE,
          "<");

  private final Graph graph;
  private final Names names;

  /** The edges that a variable holds which is written earlier in the scan. */
  private final Map<Integer, Integer> holders = new HashMap<>();

  private final List<Integer> timers = new ArrayList<>();
  private int operationsLeft;

  /** Some text, and its outermost operator; that is "" if it needs no brackets. */
  private record Text(String text, String operator) {
    static Text plain(String text) {
      return new Text(text, "");
    }

    String within(String outer) {
      boolean chain = operator.equals(outer) && (outer.equals("AND") || outer.equals("OR"));
      return operator.isEmpty() || chain ? text : "(" + text + ")";
    }
  }

  private Equation(Graph graph, int before) {
    this.graph = graph;
    this.names = graph.roles().names();
    for (int write : graph.all(Node.Kind.WRITE)) {
      Variable variable = graph.program().variables().get(graph.node(write).subject());
      int edge = graph.node(write).operand(0);
      if (write < before
          && graph.node(Edges.node(edge)).kind() == Node.Kind.APPLY
          && !variable.is(Variable.Trait.HIDDEN)) {
        holders.putIfAbsent(edge, graph.node(write).subject());
      }
    }
  }

  /** The equation, then one for each timer in it. None if nothing changes the variable. */
  static List<String> of(Graph graph, int variable) {
    OptionalInt write = graph.writeOf(variable);
    if (write.isEmpty()) {
      return List.of();
    }
    Equation equation = new Equation(graph, write.getAsInt());
    List<String> lines = new ArrayList<>();
    int value = graph.node(write.getAsInt()).operand(0);
    lines.add(equation.names.of(variable) + " := " + equation.whole(value));
    for (int i = 0; i < equation.timers.size() && i < MAX_LINES; i++) {
      lines.add("where " + equation.timer(graph.node(equation.timers.get(i))));
    }
    return lines;
  }

  private String timer(Node call) {
    String condition = call.operand(0) == Edges.TRUE ? "" : ", if " + whole(call.operand(0));
    return (names.ofTimer(call.subject()) + " is ")
        + graph.program().timers().get(call.subject()).kind()
        + ("(IN := " + whole(call.operand(1)) + ", PT := " + whole(call.operand(2)) + ")")
        + condition
        + (call.arity() > 3 ? ", after an earlier call in this scan" : "");
  }

  private String whole(int edge) {
    operationsLeft = MAX_OPERATIONS;
    return text(edge).text;
  }

  private Text text(int edge) {
    Node node = graph.node(Edges.node(edge));
    if (Edges.node(edge) == 0) {
      return Text.plain(edge == Edges.TRUE ? "TRUE" : "FALSE");
    }
    Integer holder = holders.get(edge);
    if (holder != null) {
      return Text.plain(names.of(holder));
    }
    boolean named = holders.containsKey(Edges.complement(edge));
    if (named || (Edges.isComplemented(edge) && node.kind() != Node.Kind.APPLY)) {
      return negated(node, text(Edges.complement(edge)));
    }
    return switch (node.kind()) {
      case CONSTANT -> Text.plain(literal(node.constant()));
      case READ -> Text.plain(read(graph, node.subject()));
      case TIMER -> Text.plain(member(Edges.node(edge), ".Q"));
      case ELAPSED -> Text.plain(member(node.sources()[0], ".ET"));
      case EFFECT -> text(node.operand(0));
      case OPAQUE -> Text.plain("<" + graph.source().opaque().get(node.subject()).what() + ">");
      case APPLY -> operationsLeft-- > 0 ? operation(node, edge) : Text.plain("...");
      case WRITE -> throw new IllegalStateException("nothing uses a WRITE");
    };
  }

  /** A variable as the scan starts. */
  static String read(Graph graph, int variable) {
    String name = graph.roles().names().of(variable);
    boolean state =
        graph.roles().is(variable, Roles.Role.WRITTEN)
            && !graph.roles().is(variable, Roles.Role.INPUT);
    return state ? "previous(" + name + ")" : name;
  }

  private static String literal(Value value) {
    return value.type().isNumber()
        ? value.toString().replaceFirst("^[A-Z]+#", "")
        : value.toString();
  }

  private String member(int call, String member) {
    if (!timers.contains(call)) {
      timers.add(call);
    }
    return names.ofTimer(graph.node(call).subject()) + member;
  }

  private Text operation(Node node, int edge) {
    Operator operator = node.operator();
    if (!Edges.isComplemented(edge)) {
      String infix = StOperators.INFIX.get(operator);
      return infix == null ? function(node) : infix(infix, node.operand(0), node.operand(1));
    }
    if (node.isLogic() && operator == Operator.AND) {
      return infix("OR", Edges.complement(node.operand(0)), Edges.complement(node.operand(1)));
    }
    // With NaN, NOT (a < b) is not a >= b.
    String opposite = OPPOSITE.get(operator);
    return opposite != null && !graph.node(node.sources()[0]).type().isFloat()
        ? infix(opposite, node.operand(0), node.operand(1))
        : negated(node, operation(node, Edges.complement(edge)));
  }

  private Text infix(String operator, int left, int right) {
    // An engineer writes Level <= 5, not 5 >= Level.
    if (operator.matches("[<>]=?") && isConstant(left) && !isConstant(right)) {
      String mirrored = (operator.startsWith("<") ? ">" : "<") + operator.substring(1);
      return new Text(text(right).within("") + " " + mirrored + " " + text(left).text, mirrored);
    }
    return new Text(
        text(left).within(operator) + " " + operator + " " + text(right).within(operator),
        operator);
  }

  private boolean isConstant(int edge) {
    return graph.node(Edges.node(edge)).kind() == Node.Kind.CONSTANT;
  }

  private Text function(Node node) {
    String name =
        node.is(Operator.CONVERT)
            ? graph.node(node.sources()[0]).type() + "_TO_" + node.type()
            : node.operator().toString();
    StringJoiner call = new StringJoiner(", ", name + "(", ")");
    for (int i = 0; i < node.arity(); i++) {
      call.add(text(node.operand(i)).text);
    }
    return Text.plain(call.toString());
  }

  private static Text negated(Node node, Text value) {
    boolean not = Edges.complementOf(node.type()) == Operator.NOT;
    return Text.plain((not ? "NOT " : "-") + value.within(""));
  }
}
