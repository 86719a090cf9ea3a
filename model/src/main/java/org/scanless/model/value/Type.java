package org.scanless.model.value;

/** The elementary types. One variable of such a type is one cell of data memory. */
public enum Type {
  BOOL(Family.BOOLEAN, 1),
  SINT(Family.SIGNED, 8),
  INT(Family.SIGNED, 16),
  DINT(Family.SIGNED, 32),
  LINT(Family.SIGNED, 64),
  USINT(Family.UNSIGNED, 8),
  UINT(Family.UNSIGNED, 16),
  UDINT(Family.UNSIGNED, 32),
  ULINT(Family.UNSIGNED, 64),
  BYTE(Family.BITS, 8),
  WORD(Family.BITS, 16),
  DWORD(Family.BITS, 32),
  LWORD(Family.BITS, 64),
  REAL(Family.FLOAT, 32),
  LREAL(Family.FLOAT, 64),
  /** A duration, in nanoseconds. */
  TIME(Family.CLOCK, 64),
  /** Nanoseconds from 1970-01-01 to a midnight. */
  DATE(Family.CLOCK, 64),
  /** Nanoseconds since midnight. */
  TOD(Family.CLOCK, 64),
  /** Nanoseconds since 1970-01-01. */
  DT(Family.CLOCK, 64),
  /** Text of any length; a front end cuts it to the declared length where it is stored. */
  STRING(Family.TEXT, 0);

  /** Types of one family differ only in width or unit. */
  public enum Family {
    BOOLEAN,
    SIGNED,
    UNSIGNED,
    BITS,
    FLOAT,
    CLOCK,
    TEXT
  }

  private final Family family;
  private final int width;

  Type(Family family, int width) {
    this.family = family;
    this.width = width;
  }

  public Family family() {
    return family;
  }

  /** Bits in a value; 0 for STRING. */
  public int width() {
    return width;
  }

  /** Signed or unsigned, but not a bit string. */
  public boolean isInteger() {
    return family == Family.SIGNED || family == Family.UNSIGNED;
  }

  /** An integer or a bit string: what wraps at its width. */
  public boolean isWhole() {
    return isInteger() || family == Family.BITS;
  }

  public boolean isFloat() {
    return family == Family.FLOAT;
  }

  public boolean isNumber() {
    return isInteger() || isFloat();
  }

  /** Whether the bits are read in two's complement. */
  public boolean isSigned() {
    return family == Family.SIGNED || family == Family.CLOCK;
  }

  /** Cuts {@code bits} to this width, then extends them with their sign or with zeros. */
  public long wrap(long bits) {
    int unused = Long.SIZE - width;
    return isSigned() ? bits << unused >> unused : bits << unused >>> unused;
  }
}
