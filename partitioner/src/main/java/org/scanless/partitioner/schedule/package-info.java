/**
 * What the partitioner gives and the back ends take: cells, instructions, blocks and entry tests.
 */
@NullMarked
package org.scanless.partitioner.schedule;

import org.jspecify.annotations.NullMarked;
