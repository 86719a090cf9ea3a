/** Proves that built files, or two programs, behave alike, or shows that they do not. */
@NullMarked
package org.scanless.verifier.proof;

import org.jspecify.annotations.NullMarked;
