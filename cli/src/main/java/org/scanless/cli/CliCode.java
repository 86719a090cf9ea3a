package org.scanless.cli;

import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.diagnostic.Severity;

/** What can go wrong around the pipeline. */
enum CliCode implements Code {
  BAD_OPTION(Severity.ERROR),
  CANNOT_WRITE(Severity.ERROR),
  OUT_OF_MEMORY(Severity.ERROR),
  NOTHING_TO_VERIFY(Severity.ERROR),
  OTHER_OPTIONS(Severity.WARNING),
  PROOF_UNKNOWN(Severity.WARNING),
  STALE_FILES(Severity.WARNING);

  private final Severity severity;

  CliCode(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  static InputException cannotWrite(String target, String why) {
    return new InputException(
        CANNOT_WRITE.at(
            Origin.of(target), "cannot write here: " + why, "choose another place, with -o"));
  }
}
