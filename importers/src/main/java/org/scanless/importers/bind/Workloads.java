package org.scanless.importers.bind;

import java.util.Set;
import org.scanless.importers.text.Node;
import org.scanless.model.source.Workload.Kind;

/** Counts the instructions that straightforward IL would take for ST. A call counts itself. */
final class Workloads {
  private static final Set<String> LOGIC = Set.of("AND", "OR", "XOR", "AND_THEN", "OR_ELSE");

  private final Emitter code;

  Workloads(Emitter code) {
    this.code = code;
  }

  /** Whether it can be an instruction's operand, perhaps with the N modifier. */
  private static boolean isOperand(Node node) {
    if (node instanceof Node.Unary unary) {
      return unary.not() && unary.operand().isReference();
    }
    return !(node instanceof Node.Chain || node instanceof Node.Call);
  }

  /** To bring a value into the current result. */
  void load(Node node) {
    if (isOperand(node)) {
      code.count(Kind.LOGIC, 1);
      address(node);
    } else if (node instanceof Node.Unary unary) {
      load(unary.operand());
      code.count(unary.not() ? Kind.LOGIC : Kind.FUNCTION, 1);
    } else if (node instanceof Node.Chain chain) {
      load(chain.first());
      for (Node.Link link : chain.links()) {
        code.count(LOGIC.contains(link.operator()) ? Kind.LOGIC : Kind.FUNCTION, 1);
        // The operator's parenthesis does the first load, and the closing one takes its place.
        if (isOperand(link.operand())) {
          address(link.operand());
        } else {
          load(link.operand());
        }
      }
    } else if (node instanceof Node.Call call && !call.arguments().isEmpty()) {
      load(call.arguments().get(0).value());
      call.arguments().stream().skip(1).map(Node.Argument::value).forEach(this::operand);
    }
  }

  /** To copy a value to a variable. */
  void move(Node value, Node target) {
    load(value);
    address(target);
    code.count(Kind.STORE, 1);
  }

  /** To copy each argument to a block, or from it. */
  void arguments(Node.Call call) {
    call.arguments().forEach(argument -> move(argument.value(), call.callee()));
  }

  /** To make an operand of a value, by way of a temporary if need be. */
  void operand(Node node) {
    if (isOperand(node)) {
      address(node);
    } else {
      load(node);
      code.count(Kind.STORE, 1);
    }
  }

  private void address(Node node) {
    if (node instanceof Node.Index index) {
      address(index.base());
      index.indexes().forEach(this::operand);
    } else if (node instanceof Node.Member member) {
      address(member.base());
    }
  }
}
