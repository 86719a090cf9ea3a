/**
 * Takes the partitioner's plan of dirty marks, and gives C99 that runs only the blocks which a
 * change can reach. Start at {@link org.scanless.codegen.c.CFiles}.
 */
@NullMarked
package org.scanless.codegen.c;

import org.jspecify.annotations.NullMarked;
