/**
 * Takes a trace of inputs and a machine, and gives the trace of outputs; and reads and prints
 * traces.
 */
@NullMarked
package org.scanless.verifier.trace;

import org.jspecify.annotations.NullMarked;
