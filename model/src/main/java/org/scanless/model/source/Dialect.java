package org.scanless.model.source;

import java.util.Locale;

/** Whose reading of IEC 61131-3 a program follows; see docs/dialects.md. */
public enum Dialect {
  IEC,
  OPENPLC,
  CODESYS;

  /** Whether a timer with PT = 0 expires in the call that starts it, or only in the next. */
  public boolean timersExpireAtStart() {
    return this != OPENPLC;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
