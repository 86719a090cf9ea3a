package org.scanless.verifier.proof;

import java.util.List;
import org.scanless.verifier.trace.Trace;

/**
 * Inputs under which two machines, run from reset, first differ in the last scan.
 *
 * @param inputs for the source, or the old program
 * @param otherInputs the same, for the other program and in its names
 */
public record Counterexample(Trace inputs, Trace otherInputs, List<Difference> differences) {
  /** A variable, and what each machine left in it. */
  public record Difference(String name, String first, String second) {}

  public int scans() {
    return inputs.rows().size();
  }
}
