/** Proves that something holds in every scan from reset. */
@NullMarked
package org.scanless.verifier.induction;

import org.jspecify.annotations.NullMarked;
