package org.scanless.partitioner.cluster;

/**
 * A run of ordered units that will be one block.
 *
 * @param first the position of its first unit
 * @param end the position after its last
 * @param guarded whether it can be skipped
 */
public record Cluster(int first, int end, int task, boolean guarded) {}
