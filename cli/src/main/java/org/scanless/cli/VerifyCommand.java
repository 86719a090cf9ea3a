package org.scanless.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.report.AnalysisJson;
import org.scanless.verifier.proof.Limits;
import org.scanless.verifier.proof.Outcome;
import org.scanless.verifier.proof.Status;
import org.scanless.verifier.proof.Verification;
import org.scanless.verifier.trace.Trace;
import org.scanless.verifier.trace.TraceCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless verify}. */
@Command(
    name = "verify",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Prove that the files in a build folder behave as the program.",
    footerHeading = "%nExample:%n",
    footer = "  scanless verify samples/conveyor.xml build/conveyor")
final class VerifyCommand implements Callable<Integer> {
  /** The options of a build that change what its files must do. */
  private static final List<String> MEANINGFUL =
      List.of("dialect", "pou", "library", "input", "output", "internal", "keep", "external");

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "PROGRAM", description = "The source of the build.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "DIR", description = "The folder that build wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "-o",
      paramLabel = "TRACE.csv",
      description = "Write the first refuting trace here, and not to standard output.")
  private @Nullable Path traceFile;

  @Mixin private ProofOptions proof = new ProofOptions();
  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    Limits limits = proof.limits();
    PrintWriter out = spec.commandLine().getOut();
    if (Verification.partsIn(folder).isEmpty()) {
      throw new InputException(
          CliCode.NOTHING_TO_VERIFY.at(
              Origin.of(folder.toString()),
              Files.isDirectory(folder)
                  ? "this folder has none of " + String.join(", ", Verification.PARTS)
                  : "there is no such folder",
              "give the folder that build wrote"));
    }
    Program program = options.load(file);
    Roles roles = options.roles(program);
    spec.commandLine().getErr().print(Main.dialectLine(program));
    Main.print(otherOptions(), spec.commandLine().getErr());
    Verification result = new Proofs(options.importing(), limits).ofFolder(folder, program, roles);
    result.outcomes().forEach((part, outcome) -> describe(out, part, outcome));
    for (String tested : List.of("c/", "rtl/")) {
      if (Files.isDirectory(folder.resolve(tested))) {
        ProofText.print(out, padded(tested) + "not proved: this output is only tested");
      }
    }
    result.assumptions().forEach(assumption -> ProofText.print(out, "Assumed: " + assumption));
    for (String part : result.parts(Status.REFUTED).stream().limit(1).toList()) {
      Trace trace =
          requireNonNull(result.outcomes().get(part)).counterexample().orElseThrow().inputs();
      ProofText.trace(
          out,
          TraceCsv.print(trace, program),
          traceFile,
          options.filesRead(program),
          "The trace that refutes " + part);
    }
    return ProofText.exitStatus(result.status());
  }

  private void describe(PrintWriter out, String part, Outcome outcome) {
    List<String> details = new ArrayList<>();
    outcome
        .counterexample()
        .ifPresent(
            found -> details.addAll(ProofText.differences(found, "the source", "the build")));
    details.addAll(proof.open(outcome));
    String scope =
        outcome.status() == Status.PROVED
            ? " for " + ProofText.count(outcome.compared(), "variable")
            : "";
    ProofText.print(out, padded(part) + outcome.status() + scope);
    details.forEach(line -> ProofText.print(out, padded("") + line));
  }

  private static String padded(String part) {
    return String.format(Locale.ROOT, "%-13s", part);
  }

  /** The folder's record is never trusted, but it can explain a surprise. */
  private List<Diagnostic> otherOptions() {
    Path record = folder.resolve("analysis.json");
    Map<String, String> given = options.given();
    Map<String, String> built = AnalysisJson.optionsIn(record).orElse(given);
    List<String> others =
        MEANINGFUL.stream()
            .filter(option -> !Objects.equals(built.get(option), given.get(option)))
            .map(
                option ->
                    built.containsKey(option)
                        ? "--" + option + " " + built.get(option)
                        : "no --" + option)
            .toList();
    return others.isEmpty()
        ? List.of()
        : List.of(
            CliCode.OTHER_OPTIONS.at(
                Origin.of(record.toString()),
                "this folder was built with " + String.join(", ", others),
                "give verify the same options, unless you mean to ask something else"));
  }
}
