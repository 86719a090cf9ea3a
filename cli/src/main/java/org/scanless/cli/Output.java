package org.scanless.cli;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.report.ReportFiles;

/** The groups of files that {@code --emit} picks from. */
enum Output {
  IL,
  ST,
  XML,
  C,
  GUARD,
  ENGINE,
  RTL,
  REPORT,
  PDF;

  /** What {@code build} writes unless it is told otherwise. */
  static final Set<Output> USUAL =
      Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(RTL, PDF)));

  static Output named(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(output -> output.toString().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    CliCode.BAD_OPTION.at(
                        Origin.NONE,
                        "--emit '" + name + "' names no output",
                        "choose from "
                            + Arrays.stream(values())
                                .map(Output::toString)
                                .collect(Collectors.joining(", ")))));
  }

  /** The report names opaque code, and the user's own project still holds it. */
  boolean bearsOpaqueCode() {
    return this == REPORT || this == PDF || this == XML;
  }

  /** Its file or folder. */
  String path() {
    return switch (this) {
      case IL, ST, XML -> "program." + this;
      case C, GUARD, ENGINE, RTL -> this + "/";
      case REPORT -> ReportFiles.PAGE;
      case PDF -> ReportFiles.PDF;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
