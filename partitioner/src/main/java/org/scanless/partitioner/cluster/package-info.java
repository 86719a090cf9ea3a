/** Orders the graph's results and gathers them into blocks. */
@NullMarked
package org.scanless.partitioner.cluster;

import org.jspecify.annotations.NullMarked;
