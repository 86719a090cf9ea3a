package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanless.api.Proof;
import org.scanless.api.TraceTable;

/** What {@code verify} and {@code diff} both say of a proof. */
final class ProofText {
  private static final long MAX_BUDGET = 1_000_000;

  private ProofText() {}

  /** What differs, what was left open, and how to go on. */
  static List<String> details(Proof proof, int budget) {
    List<String> lines = new ArrayList<>(proof.differences());
    lines.addAll(proof.open());
    if (proof.budgetMayHelp()) {
      lines.add("--budget " + Math.min(10L * budget, MAX_BUDGET) + " allows more work");
    }
    return lines;
  }

  /** Writes a trace to a file or, without one, prints it. */
  static void trace(Screen screen, String heading, TraceTable trace, @Nullable Path file) {
    if (file == null) {
      screen.line(heading + ":");
      trace.toCsv().lines().forEach(screen::line);
    } else {
      trace.write(file);
      screen.line(heading + ": " + file);
    }
  }
}
