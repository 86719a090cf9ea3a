package org.scanless.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.scanless.importers.ImportOptions;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.verifier.proof.Counterexample;
import org.scanless.verifier.proof.Limits;
import org.scanless.verifier.proof.Outcome;
import org.scanless.verifier.proof.Status;
import org.scanless.verifier.proof.Verification;
import org.scanless.verifier.trace.TraceCsv;

/**
 * Proves the parts of a build folder, two at a time.
 *
 * @param importing the options that the source was read with
 */
record Proofs(ImportOptions importing, Limits limits) {
  /** Each proof holds a program and its terms, so more at once would only cost memory. */
  private static final int THREADS = 2;

  /** A part that cannot be read is the user's to mend. */
  Verification ofFolder(Path folder, Program program, Roles roles) {
    return each(folder, part -> Verification.of(folder, part, program, roles, importing, limits));
  }

  /**
   * Proves files that are not yet written, by way of a temporary folder. Empty if none of them can
   * be proved.
   *
   * @throws IllegalStateException if one is refuted, which is a bug in the compiler
   */
  Optional<Verification> ofBuild(SortedMap<String, String> files, Program program, Roles roles) {
    SortedMap<String, String> provable = new TreeMap<>(files);
    provable.keySet().removeIf(name -> Verification.PARTS.stream().noneMatch(name::startsWith));
    if (provable.isEmpty()) {
      return Optional.empty();
    }
    Path folder = temporaryFolder();
    try {
      OutputFolder.write(folder, provable, List.of());
      Verification result = each(folder, part -> withinMeans(folder, part, program, roles));
      result
          .outcomes()
          .forEach(
              (part, outcome) ->
                  outcome.counterexample().ifPresent(found -> fail(part, found, program)));
      return Optional.of(result);
    } finally {
      delete(folder.toFile());
    }
  }

  /** One for each part that is not proved. */
  static List<Diagnostic> warnings(Verification result, Program program) {
    return result.outcomes().entrySet().stream()
        .filter(part -> part.getValue().status() != Status.PROVED)
        .map(
            part ->
                CliCode.PROOF_UNKNOWN.at(
                    Origin.of(program.provenance().file()),
                    part.getKey() + " is not proved: " + String.join("; ", part.getValue().open()),
                    part.getValue().budgetMayHelp()
                        ? "allow the proof more work with --budget, or test this output before use"
                        : "test this output before use"))
        .toList();
  }

  /** A build does not fail for a proof that cannot be done. */
  private Outcome withinMeans(Path folder, String part, Program program, Roles roles) {
    try {
      return Verification.of(folder, part, program, roles, importing, limits);
    } catch (InputException refusal) {
      Diagnostic why =
          refusal.diagnostics().stream()
              .filter(each -> each.severity() == Severity.ERROR)
              .findFirst()
              .orElseThrow();
      return Outcome.unknown(
          "it cannot be read back: " + why.cause().replace(folder.toString(), "."));
    } catch (OutOfMemoryError e) {
      return Outcome.unknown("the proof needs more memory than Java was given");
    }
  }

  private static void fail(String part, Counterexample found, Program program) {
    throw new IllegalStateException(
        part
            + " would not behave as the source, so nothing was written: "
            + String.join("; ", ProofText.differences(found, "the source", "the build"))
            + ". The inputs:\n"
            + TraceCsv.print(found.inputs(), program));
  }

  private static Verification each(Path folder, Function<String, Outcome> prove) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            THREADS, task -> new Thread(null, task, "proof", Main.STACK_BYTES));
    try {
      Map<String, CompletableFuture<Outcome>> started = new LinkedHashMap<>();
      for (String part : Verification.partsIn(folder)) {
        started.put(part, CompletableFuture.supplyAsync(() -> prove.apply(part), pool));
      }
      CompletableFuture.allOf(started.values().toArray(CompletableFuture<?>[]::new))
          .exceptionally(failure -> null)
          .join();
      Map<String, Outcome> outcomes = new LinkedHashMap<>();
      started.forEach((part, outcome) -> outcomes.put(part, outcome.join()));
      return new Verification(outcomes);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("scanless-");
    } catch (IOException e) {
      throw new InputException(
          CliCode.CANNOT_WRITE.at(
              Origin.of(System.getProperty("java.io.tmpdir")),
              "the proof cannot make a temporary folder here",
              "name another place with JAVA_OPTS=-Djava.io.tmpdir=DIR, or build with --no-verify"));
    }
  }

  private static void delete(File file) {
    File[] inside = file.listFiles();
    if (inside != null) {
      Arrays.stream(inside).forEach(Proofs::delete);
    }
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
