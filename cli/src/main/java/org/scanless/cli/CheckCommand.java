package org.scanless.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.lower.Lowering;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.source.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless check}. */
@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Import programs and list all their errors and warnings. Writes no file.",
    footerHeading = "%nExample:%n",
    footer = "  scanless check --fail-on warning samples/*.xml")
final class CheckCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROGRAM",
      arity = "1..*",
      description = "PLCopen XML, IL or ST text, or a folder with plc.xml.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private Format format = Format.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "Exit with 1 on a note, warning or error (default), or worse.")
  private Severity failOn = Severity.ERROR;

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<CheckJson.Checked> results = new ArrayList<>();
    for (Path file : files) {
      CheckJson.Checked result = check(file);
      results.add(result);
      if (result.program().isEmpty()) {
        Main.print(result.diagnostics(), spec.commandLine().getErr());
      } else if (format == Format.TEXT) {
        Main.print(result.diagnostics(), out);
        out.print(Main.dialectLine(result.program().get()));
        out.flush();
      }
    }
    if (format == Format.JSON) {
      out.print(CheckJson.print(results));
    }
    if (results.stream().anyMatch(result -> result.program().isEmpty())) {
      return Main.BAD_INPUT;
    }
    boolean fails =
        results.stream()
            .flatMap(result -> result.diagnostics().stream())
            .anyMatch(found -> found.severity().compareTo(failOn) >= 0);
    return fails ? Main.ANSWER_IS_NO : Main.DONE;
  }

  private CheckJson.Checked check(Path file) {
    try {
      Program program = options.load(file);
      Graph graph = Lowering.lower(program, options.roles(program));
      return new CheckJson.Checked(file, Optional.of(program), Pipeline.diagnostics(graph));
    } catch (InputException refusal) {
      return new CheckJson.Checked(file, Optional.empty(), refusal.diagnostics());
    }
  }
}
