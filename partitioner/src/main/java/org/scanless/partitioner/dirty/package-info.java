/** Partitions a graph for software that marks a value's readers dirty as it writes. */
@NullMarked
package org.scanless.partitioner.dirty;

import org.jspecify.annotations.NullMarked;
