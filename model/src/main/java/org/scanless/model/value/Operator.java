package org.scanless.model.value;

import java.math.RoundingMode;
import java.util.List;

/**
 * The primitive operations. Each is total, pure, and means what the standard function of its name
 * means in the {@code iec} dialect. Front ends compose everything else from them, the other
 * dialects' variants included, so nothing after import depends on a dialect but timers.
 */
public enum Operator {
  /** AND, OR, XOR and NOT work on BOOL, and bit by bit on bit strings. */
  AND(Signature.LOGIC),
  OR(Signature.LOGIC),
  XOR(Signature.LOGIC),
  NOT(Signature.COMPLEMENT),
  /** Wraps at the result's width. Two clock values of any types give a clock value. */
  ADD(Signature.SUM),
  SUB(Signature.SUM),
  /** Also TIME by a LINT or an LREAL. */
  MUL(Signature.PRODUCT),
  /** Integers and TIME: cuts towards zero, and a zero divisor gives 0. Floats follow IEEE. */
  DIV(Signature.PRODUCT),
  /** Has the dividend's sign; a zero divisor gives 0. */
  MOD(Signature.REMAINDER),
  NEG(Signature.SIGN),
  ABS(Signature.SIGN),
  /** Floats compare as in IEEE: only NE holds for NaN. */
  EQ(Signature.COMPARISON),
  NE(Signature.COMPARISON),
  LT(Signature.COMPARISON),
  LE(Signature.COMPARISON),
  GT(Signature.COMPARISON),
  GE(Signature.COMPARISON),
  /** The first operand unless the second is less (MIN) or greater (MAX). */
  MIN(Signature.EXTREME),
  MAX(Signature.EXTREME),
  /** (condition, value if FALSE, value if TRUE). */
  SEL(Signature.SELECTION),
  /** (bit string, integer count). A negative count, or one past the width, shifts all out. */
  SHL(Signature.SHIFT),
  SHR(Signature.SHIFT),
  /** (bit string, integer count modulo the width). */
  ROL(Signature.SHIFT),
  ROR(Signature.SHIFT),
  /** X_TO_Y; see {@link Conversions}. */
  CONVERT(Signature.CONVERSION),
  /** A float cut towards zero, then wrapped to an integer type. NaN and infinity give 0. */
  TRUNC(Signature.TRUNCATION),
  SQRT(Signature.MATH),
  LN(Signature.MATH),
  LOG(Signature.MATH),
  EXP(Signature.MATH),
  SIN(Signature.MATH),
  COS(Signature.MATH),
  TAN(Signature.MATH),
  ASIN(Signature.MATH),
  ACOS(Signature.MATH),
  ATAN(Signature.MATH),
  /** (base, exponent), both of the result's float type. */
  EXPT(Signature.POWER),
  /** String positions start at 1. Positions and lengths are integers, clipped to the text. */
  LEN(Signature.LENGTH),
  LEFT(Signature.TEXT_END),
  RIGHT(Signature.TEXT_END),
  /** (text, length, position). */
  MID(Signature.TEXT_PART),
  CONCAT(Signature.TEXT_PAIR),
  /** (text, wanted): the first position of it, or 0. */
  FIND(Signature.SEARCH);

  private final Signature signature;

  Operator(Signature signature) {
    this.signature = signature;
  }

  /** Whether this operator takes such operands to such a result. */
  public boolean accepts(Type result, List<Type> operands) {
    return signature.accepts(result, operands);
  }

  public boolean isComparison() {
    return signature == Signature.COMPARISON;
  }

  /** The result for operands that {@link #accepts} allows. */
  public Value apply(Type result, List<Value> operands) {
    Value a = operands.get(0);
    Value b = operands.get(Math.min(1, operands.size() - 1));
    return switch (this) {
      case AND -> Value.of(result, a.bits() & b.bits());
      case OR -> Value.of(result, a.bits() | b.bits());
      case XOR -> Value.of(result, a.bits() ^ b.bits());
      case NOT -> Value.of(result, ~a.bits());
      case ADD -> Arithmetic.add(result, a, b);
      case SUB -> Arithmetic.subtract(result, a, b);
      case MUL -> Arithmetic.multiply(a, b);
      case DIV -> Arithmetic.divide(a, b);
      case MOD -> Arithmetic.remainder(a, b);
      case NEG -> Arithmetic.negate(a);
      case ABS -> Arithmetic.absolute(a);
      case EQ -> Value.of(Arithmetic.equal(a, b));
      case NE -> Value.of(!Arithmetic.equal(a, b));
      case LT -> Value.of(Arithmetic.less(a, b));
      case LE -> Value.of(Arithmetic.less(a, b) || Arithmetic.equal(a, b));
      case GT -> Value.of(Arithmetic.less(b, a));
      case GE -> Value.of(Arithmetic.less(b, a) || Arithmetic.equal(a, b));
      case MIN -> Arithmetic.less(b, a) ? b : a;
      case MAX -> Arithmetic.less(a, b) ? b : a;
      case SEL -> a.isTrue() ? operands.get(2) : b;
      case SHL -> Arithmetic.shift(a, b.bits(), true);
      case SHR -> Arithmetic.shift(a, b.bits(), false);
      case ROL -> Arithmetic.rotateLeft(a, b.bits());
      case ROR -> Arithmetic.rotateLeft(a, -b.bits());
      case CONVERT -> Conversions.convert(a, result);
      case TRUNC -> Conversions.whole(a.asDouble(), RoundingMode.DOWN, result);
      case SQRT -> Value.ofFloat(result, StrictMath.sqrt(a.asDouble()));
      case LN -> Value.ofFloat(result, StrictMath.log(a.asDouble()));
      case LOG -> Value.ofFloat(result, StrictMath.log10(a.asDouble()));
      case EXP -> Value.ofFloat(result, StrictMath.exp(a.asDouble()));
      case SIN -> Value.ofFloat(result, StrictMath.sin(a.asDouble()));
      case COS -> Value.ofFloat(result, StrictMath.cos(a.asDouble()));
      case TAN -> Value.ofFloat(result, StrictMath.tan(a.asDouble()));
      case ASIN -> Value.ofFloat(result, StrictMath.asin(a.asDouble()));
      case ACOS -> Value.ofFloat(result, StrictMath.acos(a.asDouble()));
      case ATAN -> Value.ofFloat(result, StrictMath.atan(a.asDouble()));
      case EXPT -> Value.ofFloat(result, StrictMath.pow(a.asDouble(), b.asDouble()));
      case LEN -> Value.of(result, a.text().length());
      case LEFT -> Texts.left(a, b);
      case RIGHT -> Texts.right(a, b);
      case MID -> Texts.middle(a, b, operands.get(2));
      case CONCAT -> Texts.concatenate(a, b);
      case FIND -> Value.of(result, b.text().isEmpty() ? 0 : a.text().indexOf(b.text()) + 1L);
    };
  }
}
