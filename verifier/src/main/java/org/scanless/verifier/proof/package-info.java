/**
 * Takes a program and its counterpart, and gives proved, refuted with a trace, or unknown. {@code
 * Comparison} holds the order of the attempts.
 */
@NullMarked
package org.scanless.verifier.proof;

import org.jspecify.annotations.NullMarked;
