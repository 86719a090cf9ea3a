/** Turns the source model into a graph. */
@NullMarked
package org.scanless.edfg.lower;

import org.jspecify.annotations.NullMarked;
