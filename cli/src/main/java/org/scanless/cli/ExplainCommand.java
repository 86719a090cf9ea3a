package org.scanless.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.scanless.api.Explanation;
import org.scanless.api.PlcProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code scanless explain}. */
@Command(
    name = "explain",
    sortOptions = false,
    description = "Say what drives a variable, what wakes it, and how fast it responds.",
    footerHeading = "%nExample:%n",
    footer = "  scanless explain samples/motor-starter.xml Motor")
final class ExplainCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    DOT
  }

  @ParentCommand private Main main;

  @Parameters(index = "0", paramLabel = "PROGRAM", description = ProgramOptions.PROGRAM)
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "VARIABLE", description = "A name or an address.")
  private String name = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), or dot for its graph in the language of Graphviz.")
  private Format format = Format.TEXT;

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    PlcProgram program = options.load(file, main.progress);
    Explanation explanation = program.explain(name);
    String text = format == Format.DOT ? explanation.dot() : explanation.text();
    Screen screen = main.finished();
    screen.messages(screen.err, explanation.messages());
    screen.dialect(screen.err, program, "");
    screen.text(screen.out, text);
    return ExitStatus.DONE;
  }
}
