package org.scanless.importers.drawing;

/** What is drawn on a contact, a coil, a variable box or a pin. */
public enum Mark {
  NONE,
  NEGATED,
  RISING,
  FALLING,
  SET,
  RESET;

  boolean isEdge() {
    return this == RISING || this == FALLING;
  }

  /** Whether it stores only when powered, which only what writes a variable can do. */
  public boolean isLatch() {
    return this == SET || this == RESET;
  }
}
