package org.scanless.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanless.model.diagnostic.NearMiss;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Program;
import org.scanless.verifier.proof.Counterexample;
import org.scanless.verifier.proof.Diff;
import org.scanless.verifier.proof.Limits;
import org.scanless.verifier.proof.Outcome;
import org.scanless.verifier.trace.TraceCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless diff}. */
@Command(
    name = "diff",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Show which outputs of two programs behave differently, or prove that none does.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  scanless diff old.xml new.xml -o trace.csv",
      "  scanless diff plant.xml plant.xml --dialect-old openplc --dialect-new codesys"
    })
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OLD", description = "A program in any language.")
  private Path oldFile = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "Another, or the same one.")
  private Path newFile = Path.of("");

  @Option(
      names = "-o",
      paramLabel = "TRACE.csv",
      description = "Write the trace here, and not to standard output.")
  private @Nullable Path traceFile;

  @Option(names = "--dialect-old", paramLabel = "NAME", description = "The dialect of OLD alone.")
  private @Nullable Dialect oldDialect;

  @Option(names = "--dialect-new", paramLabel = "NAME", description = "The dialect of NEW alone.")
  private @Nullable Dialect newDialect;

  @Mixin private ProofOptions proof = new ProofOptions();
  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    Limits limits = proof.limits();
    Program older = options.load(oldFile, oldDialect);
    Program newer = options.load(newFile, newDialect);
    List<Roles> roles = options.roles(older, newer);
    PrintWriter err = spec.commandLine().getErr();
    err.print(Main.dialectLine(older) + Main.dialectLine(newer));
    Main.print(
        Stream.of(older.warnings(), roles.get(0).notes(), newer.warnings(), roles.get(1).notes())
            .flatMap(List::stream)
            .distinct()
            .toList(),
        err);
    Diff diff =
        Diff.of(new Diff.Side(older, roles.get(0)), new Diff.Side(newer, roles.get(1)), limits);
    PrintWriter out = spec.commandLine().getOut();
    lines(diff).forEach(line -> ProofText.print(out, line));
    diff.outcome().counterexample().ifPresent(found -> traces(out, found, older, newer));
    return ProofText.exitStatus(diff.outcome().status());
  }

  private List<String> lines(Diff diff) {
    Outcome outcome = diff.outcome();
    String common = ProofText.count(outcome.compared(), "common output");
    List<String> lines = new ArrayList<>();
    lines.add(
        switch (outcome.status()) {
          case PROVED -> "proved: no input sequence shows a difference in " + common;
          case UNKNOWN -> "unknown: no difference was found, and none was ruled out";
          case REFUTED ->
              "refuted: the programs differ in "
                  + outcome.differing().size()
                  + " of "
                  + common
                  + ": "
                  + String.join(", ", outcome.differing());
        });
    outcome
        .counterexample()
        .ifPresent(
            found ->
                ProofText.differences(found, "OLD", "NEW").forEach(line -> lines.add("  " + line)));
    proof.open(outcome).forEach(line -> lines.add("  " + line));
    list(lines, "Involved in OLD", diff.oldPlaces().stream().map(Origin::cite).toList());
    list(lines, "Involved in NEW", diff.newPlaces().stream().map(Origin::cite).toList());
    list(lines, "Not compared, as outputs of OLD only", diff.onlyOld());
    list(lines, "Not compared, as outputs of NEW only", diff.onlyNew());
    outcome.assumptions().forEach(assumption -> lines.add("Assumed: " + assumption));
    return lines;
  }

  private static void list(List<String> lines, String heading, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(heading + ": " + NearMiss.some(items));
    }
  }

  /** Where NEW has other inputs or other names for them, it needs a trace of its own. */
  private void traces(PrintWriter out, Counterexample found, Program older, Program newer) {
    String forOld = TraceCsv.print(found.inputs(), older);
    String forNew = TraceCsv.print(found.otherInputs(), newer);
    List<Path> read = new ArrayList<>(options.filesRead(older));
    read.addAll(options.filesRead(newer));
    boolean one = forOld.equals(forNew);
    ProofText.trace(out, forOld, traceFile, read, one ? "Trace" : "Trace for OLD");
    if (!one) {
      Path second =
          traceFile == null || !Files.isRegularFile(traceFile)
              ? null
              : traceFile.resolveSibling(
                  String.valueOf(traceFile.getFileName()).replaceFirst("(\\.csv)?$", ".new.csv"));
      ProofText.trace(out, forNew, second, read, "Trace for NEW");
    }
  }
}
