package org.scanless.model.value;

import java.util.List;

/** The typing rules of the operators. They are strict: every widening is an explicit CONVERT. */
enum Signature {
  LOGIC(2),
  COMPLEMENT(1),
  SUM(2),
  PRODUCT(2),
  REMAINDER(2),
  SIGN(1),
  COMPARISON(2),
  EXTREME(2),
  SELECTION(3),
  SHIFT(2),
  CONVERSION(1),
  TRUNCATION(1),
  MATH(1),
  POWER(2),
  LENGTH(1),
  TEXT_END(2),
  TEXT_PART(3),
  TEXT_PAIR(2),
  SEARCH(2);

  private final int arity;

  Signature(int arity) {
    this.arity = arity;
  }

  boolean accepts(Type result, List<Type> operands) {
    if (operands.size() != arity) {
      return false;
    }
    Type a = operands.get(0);
    Type b = operands.get(Math.min(1, arity - 1));
    Type last = operands.get(arity - 1);
    boolean uniform = a == result && b == result;
    boolean text = a == Type.STRING;
    return switch (this) {
      case LOGIC, COMPLEMENT -> uniform && (a == Type.BOOL || a.family() == Type.Family.BITS);
      case SUM -> (uniform && a.isNumber()) || (isClock(a) && isClock(b) && isClock(result));
      case PRODUCT ->
          (uniform && a.isNumber())
              || (a == Type.TIME && result == a && (b == Type.LINT || b == Type.LREAL));
      case REMAINDER -> uniform && a.isInteger();
      case SIGN -> uniform && (a.isNumber() || a == Type.TIME);
      case COMPARISON -> result == Type.BOOL && a == b;
      case EXTREME -> uniform;
      case SELECTION -> a == Type.BOOL && b == result && last == result;
      case SHIFT -> a == result && a.family() == Type.Family.BITS && b.isInteger();
      case CONVERSION -> Conversions.exists(a, result);
      case TRUNCATION -> a.isFloat() && result.isInteger();
      case MATH, POWER -> uniform && a.isFloat();
      case LENGTH -> text && result.isInteger();
      case TEXT_END, TEXT_PART -> text && result == a && b.isInteger() && last.isInteger();
      case TEXT_PAIR -> text && uniform;
      case SEARCH -> text && b == a && result.isInteger();
    };
  }

  private static boolean isClock(Type type) {
    return type.family() == Type.Family.CLOCK;
  }
}
