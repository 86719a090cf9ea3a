package org.scanless.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanless.report.finding.Waivers;
import picocli.CommandLine.Option;

/** The option that names a waiver file. */
final class WaiverOptions {
  @Option(
      names = "--waivers",
      paramLabel = "FILE",
      description = "A CSV file of findings that are accepted, each with its reason.")
  private @Nullable Path file;

  Waivers read() {
    return file == null ? Waivers.NONE : WaiverFile.read(file);
  }

  /** The option if it was given, for the record. The file goes by name, not by path. */
  Map<String, String> given() {
    return file == null ? Map.of() : Checksums.recorded("waivers", file);
  }

  /** The files that a command must not replace. */
  List<Path> filesRead() {
    return file == null ? List.of() : List.of(file);
  }
}
