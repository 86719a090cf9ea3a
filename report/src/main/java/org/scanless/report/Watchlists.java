package org.scanless.report;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.partitioner.schedule.Schedule;

/**
 * What wakes each guard, by name.
 *
 * @param needed the cells that its blocks depend on
 * @param merged the other cells that share an area with one of those
 */
record Watchlists(List<Watchlist> needed, List<Watchlist> merged) {
  /** The most names that are kept for a guard. */
  static final int MAX_NAMES = 256;

  /** The first names of some cells. */
  static final class Watchlist {
    private final Set<String> names = new LinkedHashSet<>();

    /** At most one more than {@link #MAX_NAMES}, in which case there may be any number more. */
    List<String> names() {
      return List.copyOf(names);
    }

    boolean isComplete() {
      return names.size() <= MAX_NAMES;
    }

    private void add(Labels labels, int cell) {
      if (isComplete()) {
        names.add(labels.watched(cell));
      }
    }
  }

  static Watchlists of(Build build, Labels labels) {
    Schedule schedule = build.schedule();
    List<Watchlist> needed = Stream.generate(Watchlist::new).limit(schedule.guards()).toList();
    List<Watchlist> merged = Stream.generate(Watchlist::new).limit(schedule.guards()).toList();
    BitSet nobody = new BitSet();
    build
        .guard()
        .map(GuardConfig::woken)
        .orElseGet(TreeMap::new)
        .forEach(
            (cell, guards) -> {
              BitSet needing = schedule.watchers().getOrDefault(cell, nobody);
              guards.stream()
                  .forEach(
                      guard -> (needing.get(guard) ? needed : merged).get(guard).add(labels, cell));
            });
    return new Watchlists(needed, merged);
  }

  /** How many of the guard unit's areas have a cell. */
  static long areasUsed(GuardConfig guard) {
    return guard.luts().membership().stream().distinct().count();
  }
}
