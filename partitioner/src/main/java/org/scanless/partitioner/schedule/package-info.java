/** The result of partitioning: cells, instructions and blocks. */
@NullMarked
package org.scanless.partitioner.schedule;

import org.jspecify.annotations.NullMarked;
