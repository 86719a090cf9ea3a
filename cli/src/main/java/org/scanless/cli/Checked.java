package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.source.Program;
import org.scanless.report.finding.Findings;

/**
 * What {@code check} says of one file; a file that was refused has no program.
 *
 * @param entries its diagnostics, those that are waived last
 */
record Checked(Path file, Optional<Program> program, List<Entry> entries) {
  /**
   * One diagnostic.
   *
   * @param variable the name of what it is about, or ""
   * @param waiver the reason for which it is waived
   */
  record Entry(Diagnostic diagnostic, String variable, Optional<String> waiver) {
    static Entry of(Diagnostic diagnostic) {
      return new Entry(diagnostic, "", Optional.empty());
    }
  }

  static Checked of(Path file, Program program, Findings findings) {
    List<Entry> entries = new ArrayList<>();
    for (Diagnostic open : findings.open()) {
      entries.add(new Entry(open, findings.variable(open), Optional.empty()));
    }
    for (Findings.Waived waived : findings.waived()) {
      entries.add(
          new Entry(
              waived.finding(), findings.variable(waived.finding()), Optional.of(waived.reason())));
    }
    return new Checked(file, Optional.of(program), entries);
  }

  static Checked refused(Path file, InputException refusal) {
    return new Checked(
        file, Optional.empty(), refusal.diagnostics().stream().map(Entry::of).toList());
  }

  /** The diagnostics that are not waived. */
  List<Diagnostic> open() {
    return entries.stream().filter(entry -> entry.waiver.isEmpty()).map(Entry::diagnostic).toList();
  }

  /** Such as "1 warning, 2 notes, 3 waived". */
  String tally() {
    List<Diagnostic> open = open();
    long notes = open.stream().filter(found -> found.severity() == Severity.NOTE).count();
    int waived = entries.size() - open.size();
    return (count(open.size() - notes, "warning") + ", " + count(notes, "note"))
        + (waived == 0 ? "" : ", " + waived + " waived");
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
