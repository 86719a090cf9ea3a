/**
 * Takes a graph, and gives the blocks of the C back end, with the blocks that each change marks
 * dirty.
 */
@NullMarked
package org.scanless.partitioner.dirty;

import org.jspecify.annotations.NullMarked;
