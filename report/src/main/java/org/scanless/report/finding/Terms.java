package org.scanless.report.finding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanless.model.source.Expr;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/** Makes the terms of expressions, one for each operation on the same operands. */
final class Terms {
  private final Map<Value, Term> literals = new HashMap<>();
  private final Map<Key, Term> known = new HashMap<>();

  /** Its methods are written out, as a record's own start slowly. */
  private record Key(Term.Kind kind, int detail, List<Term> operands) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && kind == that.kind
          && detail == that.detail
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return (kind.hashCode() * 31 + detail) * 31 + operands.hashCode();
    }
  }

  Term constant(Value value) {
    if (value.type() == Type.BOOL) {
      return value.isTrue() ? Term.TRUE : Term.FALSE;
    }
    return literals.computeIfAbsent(value, unused -> new Term(Term.Kind.LITERAL, List.of(), -1));
  }

  Term contact(Term power, Term operand, boolean negated) {
    Term passes = hidden(operand);
    return gate(Term.Kind.CONTACT, List.of(power, negated ? not(passes) : passes));
  }

  /** Whether {@link #apply} gives a gate, so that the operands act only through the result. */
  static boolean isLogic(Expr.Apply apply) {
    return apply.type() == Type.BOOL
        && switch (apply.operator()) {
          case AND, OR, XOR, NOT -> true;
          default -> false;
        };
  }

  @SuppressWarnings("EnumOrdinal") // A private key.
  Term apply(Expr.Apply apply, List<Term> operands) {
    Operator operator = apply.operator();
    if (isLogic(apply)) {
      return operator == Operator.NOT
          ? not(operands.get(0))
          : gate(
              Term.Kind.valueOf(operator.name()),
              List.of(hidden(operands.get(0)), hidden(operands.get(1))));
    }
    if ((operator == Operator.EQ || operator == Operator.NE)
        && operands.get(1).kind == Term.Kind.LITERAL
        && !apply.operands().get(0).type().isFloat()) {
      Term equal = gate(Term.Kind.EQUALS, operands);
      return operator == Operator.EQ ? equal : not(equal);
    }
    int detail = operator.ordinal() << Byte.SIZE | apply.type().ordinal();
    return known.computeIfAbsent(
        new Key(Term.Kind.ATOM, detail, operands), unused -> Term.unknown());
  }

  /** A constant in a condition is a switch that was set on purpose, so no rule may rely on it. */
  static Term hidden(Term operand) {
    return operand.isConstant() ? Term.unknown() : operand;
  }

  private Term not(Term operand) {
    return operand.isConstant() ? Term.not(operand) : gate(Term.Kind.NOT, List.of(operand));
  }

  private Term gate(Term.Kind kind, List<Term> operands) {
    return known.computeIfAbsent(
        new Key(kind, 0, operands), key -> new Term(key.kind, key.operands, -1));
  }
}
