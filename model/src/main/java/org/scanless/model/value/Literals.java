package org.scanless.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Prints values as IEC 61131-3 literals. */
public final class Literals {

  private Literals() {}

  /** A literal that names its type. NaN and the infinities have none, and print in words. */
  public static String print(Value value) {
    Type type = value.type();
    return switch (type.family()) {
      case BOOLEAN -> value.isTrue() ? "TRUE" : "FALSE";
      case SIGNED, UNSIGNED, FLOAT -> type + "#" + digits(value);
      case BITS -> type + "#16#" + Long.toHexString(value.bits()).toUpperCase(Locale.ROOT);
      case CLOCK -> clock(value);
      case TEXT -> quote(value.text());
    };
  }

  /** A number in decimal, with enough digits to read back exactly. */
  public static String digits(Value value) {
    return value.type().isFloat() ? shortest(value) : value.asInteger().toString();
  }

  /**
   * The fewest digits, but at least two, in the layout of {@link Double#toString}. That method's
   * own digits depend on the JDK, and so could not be matched by the C replay.
   */
  private static String shortest(Value value) {
    double number = value.asDouble();
    if (number == 0 || !Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal exact = new BigDecimal(Math.abs(number));
    BigDecimal rounded;
    double readBack;
    int count = 2;
    do {
      rounded = exact.round(new MathContext(count++, RoundingMode.HALF_EVEN)).stripTrailingZeros();
      String text = rounded.toString();
      readBack = value.type() == Type.REAL ? Float.parseFloat(text) : Double.parseDouble(text);
    } while (readBack != Math.abs(number));
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    String digits = (plain ? rounded : rounded.movePointLeft(exponent)).toPlainString();
    return (number < 0 ? "-" : "")
        + digits
        + (digits.contains(".") ? "" : ".0")
        + (plain ? "" : "E" + exponent);
  }

  /** A duration in milliseconds, exactly and without trailing zeros. */
  public static String milliseconds(long nanoseconds) {
    return BigDecimal.valueOf(nanoseconds, 6).stripTrailingZeros().toPlainString();
  }

  private static String clock(Value value) {
    long bits = value.bits();
    if (value.type() == Type.TIME) {
      return "T#" + milliseconds(bits) + "ms";
    }
    LocalDateTime moment =
        LocalDateTime.ofEpochSecond(
            Math.floorDiv(bits, Value.SECOND),
            (int) Math.floorMod(bits, Value.SECOND),
            ZoneOffset.UTC);
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (value.type() == Type.TOD) {
      return "TOD#" + time;
    }
    return value.type() == Type.DATE
        ? "D#" + moment.toLocalDate()
        : "DT#" + moment.toLocalDate() + "-" + time;
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '$' || c == '\'') {
        quoted.append('$').append(c);
      } else if (c < ' ' || (c > '~' && c <= 0xFF)) {
        quoted.append(String.format(Locale.ROOT, "$%02X", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('\'').toString();
  }
}
