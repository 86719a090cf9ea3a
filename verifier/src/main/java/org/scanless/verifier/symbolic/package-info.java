/** Runs programs and hardware on terms, to give one scan as a circuit. */
@NullMarked
package org.scanless.verifier.symbolic;

import org.jspecify.annotations.NullMarked;
