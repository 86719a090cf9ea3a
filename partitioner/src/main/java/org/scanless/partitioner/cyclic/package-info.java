/**
 * Takes a graph and a target, and gives a schedule without triggers. Also tells why that costs more
 * than its source, where it does.
 */
@NullMarked
package org.scanless.partitioner.cyclic;

import org.jspecify.annotations.NullMarked;
