package org.scanless.model.diagnostic;

/**
 * A place in a user's file. Lines, columns and rungs count from 1; 0 and "" mean none.
 *
 * @param file the path as the user gave it
 * @param rung the network of a drawing, in the order that its editor shows
 */
public record Origin(String file, int line, int column, String pou, int rung) {
  /** For what comes from the command line or from a built-in block. */
  public static final Origin NONE = of("");

  public static Origin of(String file) {
    return of(file, 0);
  }

  public static Origin of(String file, int line) {
    return new Origin(file, line, 0, "", 0);
  }

  /** The place without its file, such as "Main rung 3" or "Main line 12". */
  public String cite() {
    return (pou + (rung > 0 ? " rung " + rung : " line " + line)).strip();
  }

  /** The place as editors read it, such as "plant.xml:120 (Main, rung 3)". */
  @Override
  public String toString() {
    String position = file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    return pou.isEmpty()
        ? position
        : position + " (" + pou + (rung > 0 ? ", rung " + rung : "") + ")";
  }
}
