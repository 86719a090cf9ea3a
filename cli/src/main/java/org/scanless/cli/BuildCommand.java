package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanless.model.source.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless build}. */
@Command(
    name = "build",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Compile a program into guarded blocks, LUTs, event tables and a report.",
    footerHeading = "%nExample:%n",
    footer = "  scanless build samples/conveyor.xml -o build/conveyor")
final class BuildCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROGRAM",
      description = "PLCopen XML, IL or ST text, or a folder with plc.xml.")
  private Path file = Path.of("");

  @Option(names = "-o", paramLabel = "DIR", description = "Default: build/ and the program's name.")
  private @Nullable Path folder;

  @Option(
      names = "--emit",
      split = ",",
      paramLabel = "NAME",
      description = "guard, engine or report. Default: all that the program can have.")
  private List<String> emit = new ArrayList<>();

  @Option(names = "--cyclic", description = "Optimize without triggers.")
  private boolean cyclic;

  @Option(
      names = "--fast",
      split = ProgramOptions.COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "OUTPUT",
      description =
          "Move these outputs, or 'all', to the engine even if their logic depends on the scan rate.")
  private List<String> fast = new ArrayList<>();

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    Set<Output> named = emit.stream().map(Output::named).collect(Collectors.toSet());
    Pipeline.Request request = new Pipeline.Request(options.target(), cyclic, fast, named, given());
    Program program = options.load(file);
    Pipeline.Result result = Pipeline.build(program, options.roles(program), request);

    Path destination = folder == null ? defaultFolder() : folder;
    OutputFolder.write(destination, result.files(), options.filesRead(program));
    Main.print(result.build().diagnostics(), spec.commandLine().getErr());
    Main.print(
        OutputFolder.leftovers(destination, result.files().keySet()), spec.commandLine().getErr());
    result.summary(destination).forEach(line -> spec.commandLine().getOut().print(line + "\n"));
    return Main.DONE;
  }

  private SortedMap<String, String> given() {
    SortedMap<String, String> given = options.given();
    given.put("emit", String.join(",", emit));
    given.put("fast", String.join(",", fast));
    given.put("cyclic", cyclic ? "true" : "");
    given.values().removeIf(String::isEmpty);
    return given;
  }

  private Path defaultFolder() {
    String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    return Path.of("build", name.replaceFirst("(?<=[^.])\\.[^.]*$", ""));
  }
}
