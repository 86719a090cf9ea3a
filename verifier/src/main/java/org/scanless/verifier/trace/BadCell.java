package org.scanless.verifier.trace;

/** A cell that is not what its column needs. The reader adds the place. */
final class BadCell extends Exception {
  private final String remedy;

  /** The message continues "the cell ...". */
  BadCell(String message, String remedy) {
    super(message, null, false, false);
    this.remedy = remedy;
  }

  String remedy() {
    return remedy;
  }
}
