/**
 * Takes a machine, and gives one that tells, scan by scan, what ran and what it changed: {@code
 * simulate --steps}.
 */
@NullMarked
package org.scanless.verifier.steps;

import org.jspecify.annotations.NullMarked;
