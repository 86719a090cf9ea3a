package org.scanless.codegen.c;

/**
 * A C expression that can be the operand of a cast. A BOOL puts off its negation and its masking,
 * since most of those cancel or fold into the next operation.
 *
 * @param loose whether only the lowest bit has a meaning
 */
record Term(String text, boolean negated, boolean loose) {
  Term(String text, boolean negated) {
    this(text, negated, false);
  }

  static Term of(String text) {
    return new Term(text, false);
  }

  Term negatedIf(boolean condition) {
    return new Term(text, negated != condition, loose);
  }

  /** The text as 0 or 1, still without the negation. */
  String clean() {
    return loose ? "(" + text + " & 1)" : text;
  }

  String value() {
    return negated ? "(" + clean() + " ^ 1)" : clean();
  }

  Term and(Term other) {
    if (negated && other.negated) {
      return new Term("(" + text + " | " + other.text + ")", true, loose || other.loose);
    }
    return new Term(
        "(" + factor() + " & " + other.factor() + ")",
        false,
        (loose || negated) && (other.loose || other.negated));
  }

  Term xor(Term other) {
    return new Term(
        "(" + text + " ^ " + other.text + ")", negated != other.negated, loose || other.loose);
  }

  private String factor() {
    return negated ? "~" + text : text;
  }
}
