package org.scanless.model.diagnostic;

/** Turns of phrase that all messages share. */
public final class Wording {
  private Wording() {}

  /** Such as "1 rung" or "3 rungs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The text on one line, and without anything that could control a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
  }
}
