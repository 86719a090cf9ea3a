/**
 * Takes ordered units, a block at a time, and gives the block's instructions and the cells for its
 * values.
 */
@NullMarked
package org.scanless.partitioner.select;

import org.jspecify.annotations.NullMarked;
