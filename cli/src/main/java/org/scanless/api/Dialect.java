package org.scanless.api;

import java.util.Locale;

/** Whose reading of IEC 61131-3 a program follows. */
public enum Dialect {
  /** The standard. */
  IEC,
  /** OpenPLC, Beremiz and matiec. */
  OPENPLC,
  /** CODESYS and TwinCAT. */
  CODESYS;

  /** {@return the name in lower case, as {@code --dialect} takes it} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
