package org.scanless.importers.syntax;

import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Severity;

/** What reading text and binding a program can report. */
public enum ImportCode implements Code {
  UNREADABLE_FILE;

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
