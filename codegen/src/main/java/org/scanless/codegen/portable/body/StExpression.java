package org.scanless.codegen.portable.body;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanless.codegen.il.StOperators;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;
import org.scanless.partitioner.schedule.Instruction;

/**
 * The text of an ST expression. Unlike operators never meet without brackets, so no reader needs to
 * know their precedence. A line feed stands for a space at which the line may break.
 *
 * @param operator the outermost infix or prefix operator; "" for a name, a literal or a call
 * @param size how many operations it has
 */
record StExpression(String text, String operator, int size, Type type) {
  private static final String NOT = "NOT ";

  static StExpression atom(String text, Type type) {
    return new StExpression(text, "", 0, type);
  }

  StExpression negatedIf(boolean negated) {
    if (!negated) {
      return this;
    }
    if (operator.equals(NOT)) {
      return new StExpression(text.substring(NOT.length()), "", size, type);
    }
    return new StExpression(NOT + (operator.isEmpty() ? text : "(" + text + ")"), NOT, size, type);
  }

  /** An operation with this as its first operand. */
  StExpression apply(Instruction.Operation operation, List<StExpression> rest) {
    Operator applied = operation.operator();
    if (applied == Operator.NOT) {
      return negatedIf(true);
    }
    int total = 1 + size + rest.stream().mapToInt(StExpression::size).sum();
    String sign = StOperators.INFIX.get(applied);
    if (sign != null) {
      String left = operator.equals(sign) && !applied.isComparison() ? text : under(applied);
      return new StExpression(
          left + "\n" + sign + " " + rest.get(0).under(applied), sign, total, operation.type());
    }
    String function =
        applied == Operator.CONVERT ? type + "_TO_" + operation.type() : applied.name();
    String arguments =
        Stream.concat(Stream.of(this), rest.stream())
            .map(StExpression::text)
            .collect(Collectors.joining(",\n"));
    return atom(function + "(" + arguments + ")", operation.type()).sized(total);
  }

  private StExpression sized(int operations) {
    return new StExpression(text, operator, operations, type);
  }

  private String under(Operator outer) {
    return operator.isEmpty() || (operator.equals(NOT) && Instruction.isLogic(outer))
        ? text
        : "(" + text + ")";
  }
}
