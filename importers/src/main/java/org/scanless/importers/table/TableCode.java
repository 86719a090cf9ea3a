package org.scanless.importers.table;

import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Severity;

/** What reading a table can report besides a program's codes; see docs/diagnostics/tables.md. */
enum TableCode implements Code {
  BAD_TABLE,
  UNKNOWN_STATE,
  DAMAGED_CELL,
  SUSPECT_TITLE;

  @Override
  public Severity severity() {
    return this == SUSPECT_TITLE ? Severity.WARNING : Severity.ERROR;
  }
}
