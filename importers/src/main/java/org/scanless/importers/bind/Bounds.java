package org.scanless.importers.bind;

import java.math.BigInteger;
import org.scanless.model.value.Type;

/** The least and the greatest value that a number can have. */
record Bounds(BigInteger lower, BigInteger upper) {

  static Bounds of(long lower, long upper) {
    return new Bounds(BigInteger.valueOf(lower), BigInteger.valueOf(upper));
  }

  /** Of BOOL, an integer type or a bit string. */
  static Bounds of(Type type) {
    BigInteger count = BigInteger.ONE.shiftLeft(type.width());
    BigInteger lower = type.isSigned() ? count.shiftRight(1).negate() : BigInteger.ZERO;
    return new Bounds(lower, lower.add(count).subtract(BigInteger.ONE));
  }

  boolean contains(BigInteger number) {
    return lower.compareTo(number) <= 0 && number.compareTo(upper) <= 0;
  }

  boolean contains(Bounds other) {
    return contains(other.lower) && contains(other.upper);
  }

  Bounds union(Bounds other) {
    return new Bounds(lower.min(other.lower), upper.max(other.upper));
  }

  @Override
  public String toString() {
    return lower + ".." + upper;
  }
}
