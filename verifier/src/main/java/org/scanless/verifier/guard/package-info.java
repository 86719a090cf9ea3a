/**
 * Takes guarded blocks, or the files of {@code guard/}, and gives a machine that runs them on a
 * model of the guard unit.
 */
@NullMarked
package org.scanless.verifier.guard;

import org.jspecify.annotations.NullMarked;
