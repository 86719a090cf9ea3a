/** Chooses each block's instructions, and cells for its values. */
@NullMarked
package org.scanless.partitioner.select;

import org.jspecify.annotations.NullMarked;
