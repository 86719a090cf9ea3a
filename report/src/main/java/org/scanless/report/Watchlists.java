package org.scanless.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scanless.partitioner.schedule.Block;

/** What wakes each block, by name: the cells whose difference passes every test around it. */
final class Watchlists {
  /** The most names that are given in full. */
  static final int MAX_NAMES = 256;

  private final Labels labels;
  private final Map<BitSet, List<Integer>> areas = new LinkedHashMap<>();

  Watchlists(Build build, Labels labels) {
    this.labels = labels;
    build
        .schedule()
        .watchers()
        .forEach(
            (cell, guards) -> areas.computeIfAbsent(guards, unused -> new ArrayList<>()).add(cell));
  }

  /** At most one more than {@link #MAX_NAMES}, in which case there may be any number more. */
  List<String> of(Block block) {
    Set<String> names = new LinkedHashSet<>();
    areas.forEach(
        (guards, cells) -> {
          if (!block.guards().isEmpty() && block.guards().stream().allMatch(guards::get)) {
            for (int i = 0; i < cells.size() && names.size() <= MAX_NAMES; i++) {
              names.add(labels.watched(cells.get(i)));
            }
          }
        });
    return List.copyOf(names);
  }
}
