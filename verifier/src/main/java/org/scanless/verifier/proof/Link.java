package org.scanless.verifier.proof;

/**
 * A variable of the first program and its counterpart in the second, by address.
 *
 * @param name the first program's name for it, if it has it
 */
record Link(String name, int first, int second) {
  static final int ABSENT = -1;
}
