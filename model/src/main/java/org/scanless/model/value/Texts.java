package org.scanless.model.value;

import java.math.BigInteger;

/** The string functions. */
final class Texts {

  private Texts() {}

  static Value left(Value text, Value length) {
    return Value.ofText(text.text().substring(0, clip(length, text.text().length())));
  }

  static Value right(Value text, Value length) {
    int all = text.text().length();
    return Value.ofText(text.text().substring(all - clip(length, all)));
  }

  static Value middle(Value text, Value length, Value position) {
    int start = clip(position, text.text().length() + 1) - 1;
    return start < 0 ? Value.ofText("") : left(Value.ofText(text.text().substring(start)), length);
  }

  static Value concatenate(Value a, Value b) {
    String both = a.text() + b.text();
    return Value.ofText(both.substring(0, Math.min(both.length(), Value.MAX_TEXT_LENGTH)));
  }

  private static int clip(Value count, int most) {
    return count.asInteger().max(BigInteger.ZERO).min(BigInteger.valueOf(most)).intValue();
  }
}
