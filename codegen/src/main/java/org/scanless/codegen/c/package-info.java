/** Prints a graph as C99 that runs only the blocks which a change can reach. */
@NullMarked
package org.scanless.codegen.c;

import org.jspecify.annotations.NullMarked;
