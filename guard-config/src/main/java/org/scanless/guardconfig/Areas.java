package org.scanless.guardconfig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanless.partitioner.cluster.NeighbourMerge;

/**
 * Gathers addresses into the areas that the unit has, merging those that cause least needless work.
 */
final class Areas {
  /**
   * Above this many areas, each is compared only with its neighbours in the order of their guards.
   */
  private static final int ALL_PAIRS_LIMIT = 512;

  private final long[] guardCosts;

  /** Addresses, and every guard that watches one of them. */
  record Area(List<Integer> addresses, BitSet guards) {
    Area plus(Area other) {
      List<Integer> both = new ArrayList<>(addresses);
      both.addAll(other.addresses);
      BitSet either = (BitSet) guards.clone();
      either.or(other.guards);
      return new Area(both, either);
    }
  }

  /** Takes what it costs to wake each guard. */
  Areas(long[] guardCosts) {
    this.guardCosts = guardCosts.clone();
  }

  /** At most {@code capacity} areas for addresses with these watchers. */
  List<Area> assign(List<BitSet> watchers, int capacity) {
    Map<BitSet, Area> alike = new LinkedHashMap<>();
    for (int address = 0; address < watchers.size(); address++) {
      alike
          .computeIfAbsent(watchers.get(address), guards -> new Area(new ArrayList<>(), guards))
          .addresses()
          .add(address);
    }
    List<Area> areas = new ArrayList<>(alike.values());
    if (areas.size() > ALL_PAIRS_LIMIT) {
      areas.sort(Comparator.comparing(area -> area.guards().stream().toArray(), Arrays::compare));
      areas = NeighbourMerge.reduce(areas, ALL_PAIRS_LIMIT, this::waste, Area::plus);
    }
    return areas.size() > capacity ? mergeBestPairs(areas, capacity) : areas;
  }

  private List<Area> mergeBestPairs(List<Area> given, int capacity) {
    List<Area> areas = new ArrayList<>(given);
    int count = areas.size();
    double[][] waste = new double[count][count];
    BitSet live = new BitSet();
    for (int area = 0; area < count; area++) {
      price(area, areas, live, waste);
      live.set(area);
    }
    for (int left = count; left > capacity; left--) {
      int bestA = live.nextSetBit(0);
      int bestB = live.nextSetBit(bestA + 1);
      int[] remaining = live.stream().toArray();
      for (int i = 0; i < remaining.length; i++) {
        for (int j = i + 1; j < remaining.length; j++) {
          if (waste[remaining[i]][remaining[j]] < waste[bestA][bestB]) {
            bestA = remaining[i];
            bestB = remaining[j];
          }
        }
      }
      areas.set(bestA, areas.get(bestA).plus(areas.get(bestB)));
      live.clear(bestB);
      price(bestA, areas, live, waste);
    }
    return live.stream().mapToObj(areas::get).toList();
  }

  private void price(int area, List<Area> areas, BitSet others, double[][] waste) {
    others.stream()
        .forEach(
            other ->
                waste[Math.min(area, other)][Math.max(area, other)] =
                    waste(areas.get(area), areas.get(other)));
  }

  /** The needless work if two areas merge and each of their addresses then differs once. */
  private double waste(Area a, Area b) {
    return (double) a.addresses().size() * extra(a, b)
        + (double) b.addresses().size() * extra(b, a);
  }

  private double extra(Area area, Area other) {
    BitSet added = (BitSet) other.guards().clone();
    added.andNot(area.guards());
    double cost = 0;
    for (int guard = added.nextSetBit(0); guard >= 0; guard = added.nextSetBit(guard + 1)) {
      cost += (double) guardCosts[guard];
    }
    return cost;
  }
}
