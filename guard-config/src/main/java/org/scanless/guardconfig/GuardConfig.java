package org.scanless.guardconfig;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Schedule;

/**
 * A schedule mapped to a guard unit. Merged areas make a guard watch more than it must, never less.
 *
 * @param addressed the cell at each address: every variable, and the timer unit's cells
 */
public record GuardConfig(Schedule schedule, List<Integer> addressed, GuardLuts luts) {
  public GuardConfig {
    addressed = List.copyOf(addressed);
  }

  public static GuardConfig of(Schedule schedule) {
    List<Integer> addressed =
        IntStream.range(0, schedule.cells().size())
            .filter(cell -> schedule.isUsed(cell) && hasAddress(schedule.cells().get(cell).kind()))
            .boxed()
            .toList();
    long[] guardCosts = new long[schedule.guards()];
    for (Block block : schedule.blocks()) {
      block
          .guard()
          .ifPresent(guard -> guardCosts[guard] += schedule.target().cost(block.workload()));
    }
    BitSet nobody = new BitSet();
    List<BitSet> watchers =
        addressed.stream().map(cell -> schedule.watchers().getOrDefault(cell, nobody)).toList();
    List<Areas.Area> areas = new Areas(guardCosts).assign(watchers, schedule.target().areas());

    List<Integer> membership = new ArrayList<>(Collections.nCopies(addressed.size(), 0));
    List<BigInteger> aggregation =
        new ArrayList<>(Collections.nCopies(schedule.target().guards(), BigInteger.ZERO));
    for (int index = 0; index < areas.size(); index++) {
      int area = index;
      areas.get(area).addresses().forEach(address -> membership.set(address, area));
      areas.get(area).guards().stream()
          .forEach(guard -> aggregation.set(guard, aggregation.get(guard).setBit(area)));
    }
    return new GuardConfig(
        schedule, addressed, new GuardLuts(schedule.target().areas(), membership, aggregation));
  }

  /** For each addressed cell, the guards that a difference in it really wakes. */
  public SortedMap<Integer, BitSet> woken() {
    List<BitSet> byArea = luts.guardsByArea();
    SortedMap<Integer, BitSet> woken = new TreeMap<>();
    for (int address = 0; address < addressed.size(); address++) {
      woken.put(addressed.get(address), byArea.get(luts.membership().get(address)));
    }
    return woken;
  }

  private static boolean hasAddress(Cell.Kind kind) {
    return switch (kind) {
      case VARIABLE, EXPIRY, ELAPSED, PRESET -> true;
      case SHARED, TEMPORARY, FLAG -> false;
    };
  }
}
