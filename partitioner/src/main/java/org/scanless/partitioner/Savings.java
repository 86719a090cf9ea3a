package org.scanless.partitioner;

import org.scanless.partitioner.schedule.Schedule;
public final class Savings {
  static long cost(Schedule schedule) {
    return schedule.blocks().stream().mapToLong(block -> schedule.target().cost(block.workload())).sum();
  }
}
