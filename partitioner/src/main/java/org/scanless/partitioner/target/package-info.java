/**
 * Takes a target's name or file, and gives the sizes of the hardware and the cost of each
 * instruction.
 */
@NullMarked
package org.scanless.partitioner.target;

import org.jspecify.annotations.NullMarked;
