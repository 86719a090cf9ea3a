package org.scanless.partitioner.schedule;

/**
 * A test that skips a run of blocks unless a guard's flag is set. Runs nest and never overlap, so a
 * block runs only if every test around it passes.
 *
 * @param first the first block that it skips
 * @param end the block after the last
 */
public record EntryTest(int guard, int first, int end) {
  /** Loading the flag, and a jump. */
  public static final int INSTRUCTIONS = 2;
}
