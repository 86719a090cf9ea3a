package org.scanless.report.finding;

/** Steps of a chart that cannot be reached or left. */
final class DeadSteps {
  private DeadSteps() {}

  static void check(Subject subject) {}
}
