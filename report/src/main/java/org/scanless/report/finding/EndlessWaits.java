package org.scanless.report.finding;

/** Waits of a process that can never end. */
final class EndlessWaits {
  private EndlessWaits() {}

  static void check(Subject subject) {}
}
