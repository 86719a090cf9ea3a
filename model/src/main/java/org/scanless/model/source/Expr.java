package org.scanless.model.source;

import java.util.List;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/**
 * A typed expression without side effects. Front ends move calls and edges into statements, and
 * keep the nesting under {@link #MAX_DEPTH} by storing parts in scratch cells.
 */
public sealed interface Expr {
  int MAX_DEPTH = 500;

  Expr TRUE = new Constant(Value.TRUE);
  Expr FALSE = new Constant(Value.FALSE);

  Type type();

  /** A literal, or a named constant. */
  record Constant(Value value) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }
  }

  /** The present value of a cell of this type. */
  record Read(Place place, Type type) implements Expr {}

  /**
   * The power that leaves a contact: what enters it, AND its operand or that operand's negation.
   */
  record Contact(Expr power, Expr operand, boolean negated) implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** An operator on operands that it accepts. */
  record Apply(Operator operator, Type type, List<Expr> operands) implements Expr {
    public Apply {
      operands = List.copyOf(operands);
      List<Type> types = operands.stream().map(Expr::type).toList();
      if (!operator.accepts(type, types)) {
        throw new IllegalArgumentException(operator + " does not take " + types + " to " + type);
      }
    }
  }
}
