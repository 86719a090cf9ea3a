package org.scanless.model.role;

import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Severity;

/** What can be wrong with the names and roles that a user gives. */
public enum RoleCode implements Code {
  UNKNOWN_NAME(Severity.ERROR),
  AMBIGUOUS_NAME(Severity.ERROR),
  IMPOSSIBLE_ROLE(Severity.ERROR),
  INFERRED_ROLES(Severity.NOTE),
  NO_OUTPUTS(Severity.WARNING);

  private final Severity severity;

  RoleCode(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
