package org.scanless.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** The groups of files that {@code --emit} picks from. */
enum Output {
  GUARD,
  ENGINE,
  REPORT;

  /** Names that are reserved for back ends that do not exist yet. */
  private static final Set<String> RESERVED = Set.of("il", "st", "xml", "c", "rtl", "pdf");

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
                        "--emit '"
                            + name
                            + (RESERVED.contains(wanted)
                                ? "' is not in this version"
                                : "' names no output"),
                        "choose from guard, engine and report")));
  }

  /** Whether its files run the program, and so cannot hold opaque code. */
  boolean isCode() {
    return this != REPORT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
