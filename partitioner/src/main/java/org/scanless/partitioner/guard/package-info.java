/**
 * Takes a graph's supports and a target, and gives a schedule for a guard unit: areas, nested entry
 * tests, and the cells that each guard watches.
 */
@NullMarked
package org.scanless.partitioner.guard;

import org.jspecify.annotations.NullMarked;
