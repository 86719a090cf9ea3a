/**
 * Takes a graph and a target, and gives a schedule for a PLC that has no guard unit. Its blocks
 * look for changes themselves, where that pays.
 */
@NullMarked
package org.scanless.partitioner.software;

import org.jspecify.annotations.NullMarked;
