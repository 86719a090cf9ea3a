/** The verifier's own terms. They share no rewrite with the compiler's graph. */
@NullMarked
package org.scanless.verifier.term;

import org.jspecify.annotations.NullMarked;
