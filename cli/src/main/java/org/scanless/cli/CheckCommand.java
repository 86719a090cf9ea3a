package org.scanless.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.source.Program;
import org.scanless.report.finding.Findings;
import org.scanless.report.finding.Waivers;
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
    description = "Import programs and list their errors and likely mistakes. Writes no file.",
    footerHeading = "%nExample:%n",
    footer = "  scanless check --fail-on warning samples/*.xml")
final class CheckCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    SARIF;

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

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or sarif.")
  private Format format = Format.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "Exit with 1 on a note, warning or error (default), or worse.")
  private Severity failOn = Severity.ERROR;

  @Mixin private WaiverOptions waiverOptions = new WaiverOptions();

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Waivers waivers = waiverOptions.read();
    List<Findings.Waived> waived = new ArrayList<>();
    List<Checked> results = new ArrayList<>();
    List<Checked.Entry> entries = new ArrayList<>();
    for (Path file : files) {
      Checked result = check(file, waivers, waived);
      results.add(result);
      entries.addAll(result.entries());
      if (result.program().isEmpty()) {
        Main.print(result.open(), spec.commandLine().getErr());
      } else if (format == Format.TEXT) {
        Main.print(result.open(), out);
        out.print(Main.dialectLine(result.program().get()).strip() + "; " + result.tally() + "\n");
        out.flush();
      }
    }
    // A program that was refused may be the one that needs a waiver.
    boolean refused = results.stream().anyMatch(result -> result.program().isEmpty());
    List<Diagnostic> unused = refused ? List.of() : waivers.unused(waived);
    unused.forEach(note -> entries.add(Checked.Entry.of(note)));
    switch (format) {
      case TEXT -> Main.print(unused, out);
      case JSON -> out.print(CheckJson.print(results, entries));
      case SARIF -> out.print(CheckSarif.print(results, entries));
    }
    out.flush();
    if (refused) {
      return Main.BAD_INPUT;
    }
    boolean fails =
        entries.stream()
            .filter(entry -> entry.waiver().isEmpty())
            .anyMatch(entry -> entry.diagnostic().severity().compareTo(failOn) >= 0);
    return fails ? Main.ANSWER_IS_NO : Main.DONE;
  }

  private Checked check(Path file, Waivers waivers, List<Findings.Waived> waived) {
    try {
      Program program = options.load(file);
      Findings findings = Findings.of(Pipeline.optimized(program, options.roles(program)), waivers);
      waived.addAll(findings.waived());
      return Checked.of(file, program, findings);
    } catch (InputException refusal) {
      return Checked.refused(file, refusal);
    }
  }
}
