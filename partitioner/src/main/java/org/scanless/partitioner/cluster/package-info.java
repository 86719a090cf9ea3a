/**
 * Takes a graph, and gives its results as units, in an order that can store each variable in place.
 * Also the means to gather neighbouring units into blocks.
 */
@NullMarked
package org.scanless.partitioner.cluster;

import org.jspecify.annotations.NullMarked;
