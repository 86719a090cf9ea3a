package org.scanless.codegen.c;

/**
 * A C expression that can be the operand of a cast. A BOOL is 0 or 1, and keeps its negation apart,
 * since most negations cancel or fold into the next operation.
 */
record Term(String text, boolean negated) {
  static Term of(String text) {
    return new Term(text, false);
  }

  Term negatedIf(boolean condition) {
    return new Term(text, negated != condition);
  }

  String value() {
    return negated ? "(" + text + " ^ 1)" : text;
  }

  Term and(Term other) {
    if (negated && other.negated) {
      return new Term("(" + text + " | " + other.text + ")", true);
    }
    return of(
        "(" + (negated ? "~" : "") + text + " & " + (other.negated ? "~" : "") + other.text + ")");
  }

  Term xor(Term other) {
    return new Term("(" + text + " ^ " + other.text + ")", negated != other.negated);
  }
}
