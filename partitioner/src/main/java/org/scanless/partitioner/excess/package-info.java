/** Explains why a cyclic program costs more than its source. */
@NullMarked
package org.scanless.partitioner.excess;

import org.jspecify.annotations.NullMarked;
