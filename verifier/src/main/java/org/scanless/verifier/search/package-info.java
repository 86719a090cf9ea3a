/** Looks for inputs that lead from reset to a condition. */
@NullMarked
package org.scanless.verifier.search;

import org.jspecify.annotations.NullMarked;
