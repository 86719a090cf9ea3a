package org.scanless.importers.csv;

/** A cell that is not what its column needs. The reader adds the place. */
public final class BadCell extends Exception {
  private final String remedy;

  /** The message continues "the cell ...". */
  public BadCell(String message, String remedy) {
    super(message, null, false, false);
    this.remedy = remedy;
  }

  public String remedy() {
    return remedy;
  }
}
