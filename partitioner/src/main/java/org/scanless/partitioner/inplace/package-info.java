/** A second way to compile a cyclic program: in the source's order, changing variables in place. */
@NullMarked
package org.scanless.partitioner.inplace;

import org.jspecify.annotations.NullMarked;
