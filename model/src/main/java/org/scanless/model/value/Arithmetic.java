package org.scanless.model.value;

import java.math.RoundingMode;

/** Arithmetic and ordering. A REAL result computed in double and rounded once is the IEEE one. */
final class Arithmetic {
  private Arithmetic() {}

  static Value add(Type result, Value a, Value b) {
    return result.isFloat()
        ? Value.ofFloat(result, a.asDouble() + b.asDouble())
        : wrapped(result, a.bits() + b.bits());
  }

  static Value subtract(Type result, Value a, Value b) {
    return result.isFloat()
        ? Value.ofFloat(result, a.asDouble() - b.asDouble())
        : wrapped(result, a.bits() - b.bits());
  }

  private static Value wrapped(Type type, long bits) {
    return Value.of(type, type == Type.TOD ? Math.floorMod(bits, Conversions.DAY) : bits);
  }

  static Value multiply(Value a, Value b) {
    if (a.type().isFloat()) {
      return Value.ofFloat(a.type(), a.asDouble() * b.asDouble());
    }
    return b.type().isFloat()
        ? Conversions.whole((double) a.bits() * b.asDouble(), RoundingMode.HALF_EVEN, a.type())
        : Value.of(a.type(), a.bits() * b.bits());
  }

  static Value divide(Value a, Value b) {
    Type type = a.type();
    if (type.isFloat()) {
      return Value.ofFloat(type, a.asDouble() / b.asDouble());
    }
    if (b.type().isFloat()) {
      return Conversions.whole((double) a.bits() / b.asDouble(), RoundingMode.HALF_EVEN, type);
    }
    if (b.bits() == 0) {
      return Value.zero(type);
    }
    return Value.of(
        type, type.isSigned() ? a.bits() / b.bits() : Long.divideUnsigned(a.bits(), b.bits()));
  }

  static Value remainder(Value a, Value b) {
    Type type = a.type();
    if (b.bits() == 0) {
      return Value.zero(type);
    }
    return Value.of(
        type, type.isSigned() ? a.bits() % b.bits() : Long.remainderUnsigned(a.bits(), b.bits()));
  }

  static Value negate(Value a) {
    return a.type().isFloat()
        ? Value.ofFloat(a.type(), -a.asDouble())
        : Value.of(a.type(), -a.bits());
  }

  static Value absolute(Value a) {
    if (a.type().isFloat()) {
      return Value.ofFloat(a.type(), Math.abs(a.asDouble()));
    }
    return a.type().isSigned() && a.bits() < 0 ? negate(a) : a;
  }

  static boolean equal(Value a, Value b) {
    return a.type().isFloat() ? a.asDouble() == b.asDouble() : a.equals(b);
  }

  static boolean less(Value a, Value b) {
    return switch (a.type().family()) {
      case FLOAT -> a.asDouble() < b.asDouble();
      case TEXT -> a.text().compareTo(b.text()) < 0;
      case SIGNED, CLOCK -> a.bits() < b.bits();
      case BOOLEAN, UNSIGNED, BITS -> Long.compareUnsigned(a.bits(), b.bits()) < 0;
    };
  }

  static Value shift(Value a, long count, boolean left) {
    if (count < 0 || count >= a.type().width()) {
      return Value.zero(a.type());
    }
    return Value.of(a.type(), left ? a.bits() << count : a.bits() >>> count);
  }

  static Value rotateLeft(Value a, long count) {
    int width = a.type().width();
    int by = Math.floorMod(count, width);
    return by == 0 ? a : Value.of(a.type(), a.bits() << by | a.bits() >>> (width - by));
  }
}
