/** A model of the guard unit, and the machines that run on it. */
@NullMarked
package org.scanless.verifier.guard;

import org.jspecify.annotations.NullMarked;
