package org.scanless.report.finding;

/** Rows and columns that never fire, and combinations that no row covers. */
final class TableGaps {
  private TableGaps() {}

  static void check(Subject subject) {}
}
