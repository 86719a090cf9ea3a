package org.scanless.cli;

import java.util.ArrayList;
import java.util.List;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.verifier.proof.Limits;
import org.scanless.verifier.proof.Outcome;
import picocli.CommandLine.Option;

/** The option that every command with a proof takes. */
final class ProofOptions {
  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Let a proof do N times the usual work before it says unknown.")
  private int budget = Limits.USUAL.factor();

  Limits limits() {
    if (budget < 1 || budget > Limits.MAX_FACTOR) {
      throw new InputException(
          CliCode.BAD_OPTION.at(
              Origin.NONE,
              "--budget " + budget + " is out of range",
              "give a number from 1 to " + Limits.MAX_FACTOR));
    }
    return new Limits(budget);
  }

  /** For the record; "" if it is the usual one. */
  String given() {
    return budget == Limits.USUAL.factor() ? "" : String.valueOf(budget);
  }

  /** What was left open, and how to go on. */
  List<String> open(Outcome outcome) {
    List<String> lines = new ArrayList<>(outcome.open());
    if (outcome.budgetMayHelp()) {
      lines.add("--budget " + Math.min(10L * budget, Limits.MAX_FACTOR) + " allows more work");
    }
    return lines;
  }
}
