/** Turns a graph into ordered blocks, each with its triggers and instructions. */
@NullMarked
package org.scanless.partitioner;

import org.jspecify.annotations.NullMarked;
