package org.scanless.importers.bind;

import org.scanless.importers.text.ExpressionWork;
import org.scanless.importers.text.Node;
import org.scanless.model.source.Workload;

/** Counts the instructions that straightforward IL would take for ST. A call counts itself. */
final class StWorkload {
  private final BodyCode code;
  private final ExpressionWork work;

  StWorkload(BodyCode code) {
    this.code = code;
    this.work = new ExpressionWork(kind -> code.count(kind, 1));
  }

  /** To bring a value into the current result. */
  void load(Node node) {
    work.load(node);
  }

  /** To copy a value to a variable. */
  void move(Node value, Node target) {
    work.load(value);
    work.address(target);
    code.count(Workload.Kind.STORE, 1);
  }

  /** To copy each argument to a block, or from it. */
  void arguments(Node.Call call) {
    call.arguments().forEach(argument -> move(argument.value(), call.callee()));
  }

  /** To make an operand of a value, by way of a temporary if need be. */
  void operand(Node node) {
    work.operand(node);
  }
}
