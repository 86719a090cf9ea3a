package org.scanless.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.target.Target;
import org.scanless.partitioner.target.TargetFile;
import org.scanless.partitioner.xml.OwnFiles;
import org.scanless.report.sheet.SheetTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless init}. */
@Command(
    name = "init",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write a timing sheet and a target file for a program, to fill in.",
    footerHeading = "%nExample:%n",
    footer = "  scanless init samples/conveyor.xml -o audit")
final class InitCommand implements Callable<Integer> {
  private static final String SHEET = "timing.csv";
  private static final String TARGET = "target.xml";

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROGRAM",
      description = "PLCopen XML, IL or ST text, or a folder with plc.xml.")
  private Path file = Path.of("");

  @Option(names = "-o", paramLabel = "DIR", description = "Default: the current folder.")
  private Path folder = Path.of("");

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    Target target = options.target();
    Program program = options.load(file);
    Roles roles = options.roles(program);
    SortedMap<String, String> files =
        new TreeMap<>(
            Map.of(SHEET, SheetTemplate.of(program, roles), TARGET, TargetFile.print(target)));
    files.forEach(
        (name, text) -> {
          if (Files.exists(folder.resolve(name))
              && !Arrays.equals(
                  OwnFiles.bytes(folder.resolve(name)), text.getBytes(StandardCharsets.UTF_8))) {
            throw CliCode.cannotWrite(
                folder.resolve(name).toString(), "the file exists, and may have been filled in");
          }
        });
    OutputFolder.write(folder, files, options.filesRead(program));
    Main.print(roles.notes(), spec.commandLine().getErr());
    spec.commandLine()
        .getOut()
        .print(
            "Wrote "
                + folder.resolve(SHEET)
                + " and "
                + folder.resolve(TARGET)
                + ". Fill them in, then run:\n  scanless build "
                + file
                + " --timing "
                + folder.resolve(SHEET)
                + " --target "
                + folder.resolve(TARGET)
                + "\n");
    return Main.DONE;
  }
}
