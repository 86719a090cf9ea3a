package org.scanless.model.diagnostic;

import java.util.Locale;

/** How much a diagnostic matters, least first. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
