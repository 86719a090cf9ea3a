package org.scanless.model.value;

import java.math.BigInteger;

/**
 * A value of an elementary type. Equality compares bits, as a change detector does: 0.0 and -0.0
 * differ, and there is one NaN, which equals itself.
 *
 * @param bits the number, extended to 64 bits; for REAL and LREAL, the IEEE encoding
 * @param text the content of a STRING, else empty
 */
public record Value(Type type, long bits, String text) {
  public static final Value FALSE = new Value(Type.BOOL, 0, "");
  public static final Value TRUE = new Value(Type.BOOL, 1, "");

  /** TIME values count nanoseconds. */
  public static final long MILLISECOND = 1_000_000;

  public static final long SECOND = 1000 * MILLISECOND;

  /** The most characters in a STRING. A concatenation is cut here, so none can grow without end. */
  public static final int MAX_TEXT_LENGTH = 65_535;

  public static Value of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** The value with these bits, wrapped to the type's width. */
  public static Value of(Type type, long bits) {
    return new Value(type, type.wrap(bits), "");
  }

  /** The REAL or LREAL nearest to {@code number}. */
  public static Value ofFloat(Type type, double number) {
    return of(
        type,
        type == Type.REAL ? Float.floatToIntBits((float) number) : Double.doubleToLongBits(number));
  }

  public static Value ofText(String text) {
    return new Value(Type.STRING, 0, text);
  }

  /** FALSE, 0, 0.0, T#0s or the empty string. */
  public static Value zero(Type type) {
    return of(type, 0);
  }

  public boolean isTrue() {
    return bits != 0;
  }

  /** Whether it is a NaN or an infinity, for which PLC languages have no literal. */
  public boolean isNonFinite() {
    return type.isFloat() && !Double.isFinite(asDouble());
  }

  /** The number that a REAL or LREAL stands for. */
  public double asDouble() {
    return type == Type.REAL ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  /** The number that any other numeric value stands for; ULINT and LWORD are never negative. */
  public BigInteger asInteger() {
    return type.isSigned() || bits >= 0
        ? BigInteger.valueOf(bits)
        : new BigInteger(Long.toUnsignedString(bits));
  }

  @Override
  public String toString() {
    return Literals.print(this);
  }
}
