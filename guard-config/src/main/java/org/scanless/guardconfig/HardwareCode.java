package org.scanless.guardconfig;

import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Severity;

/** What can be wrong with the options for hardware; see docs/diagnostics/hardware.md. */
public enum HardwareCode implements Code {
  UNKNOWN_MEMORY_FORMAT(Severity.ERROR),
  ADDRESS_MAP_DUPLICATE(Severity.ERROR),
  ADDRESS_MAP_RANGE(Severity.ERROR),
  ADDRESS_MAP_TYPE_CHANGED(Severity.WARNING),
  ADDRESS_MAP_UNUSED(Severity.WARNING),
  TRACE_NOT_REPLAYABLE(Severity.ERROR);

  private final Severity severity;

  HardwareCode(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
