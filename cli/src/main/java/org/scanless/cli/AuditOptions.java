package org.scanless.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.report.finding.Waivers;
import org.scanless.report.sheet.SheetReader;
import org.scanless.report.sheet.TimingSheet;
import org.scanless.verifier.proof.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code build} that say what the report judges by. */
final class AuditOptions {
  @Option(
      names = "--timing",
      paramLabel = "FILE",
      description = "A timing sheet with delays and deadlines; init writes one to fill in.")
  private @Nullable Path sheet;

  @Mixin private WaiverOptions waivers = new WaiverOptions();

  /** What the user has stated, and how hard to try to prove a deadline. */
  record Audit(TimingSheet sheet, Waivers waivers, Limits limits) {
    static final Audit NONE = new Audit(TimingSheet.NONE, Waivers.NONE, Limits.USUAL);
  }

  Audit read(Program program, Roles roles, Limits limits) {
    return new Audit(
        sheet == null ? TimingSheet.NONE : SheetReader.read(sheet, program, roles),
        waivers.read(),
        limits);
  }

  /** The options that were given, for the record. Files go by name, not by path. */
  Map<String, String> given() {
    Map<String, String> given = new TreeMap<>(waivers.given());
    if (sheet != null) {
      given.putAll(Checksums.recorded("timing", sheet));
    }
    return given;
  }

  /** The files that a build must not replace. */
  List<Path> filesRead() {
    return Stream.concat(Stream.ofNullable(sheet), waivers.filesRead().stream()).toList();
  }
}
