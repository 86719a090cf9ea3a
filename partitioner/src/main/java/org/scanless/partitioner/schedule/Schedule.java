package org.scanless.partitioner.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.role.Roles;
import org.scanless.partitioner.target.Target;

/**
 * A compiled program. Running its blocks in order is one scan of the graph, even if each guarded
 * block is skipped unless a cell that its guard watches has differed since the last scan began.
 *
 * @param cells data memory; the source's variables come first, at their own addresses
 * @param watchers for each watched cell, the guards that it must wake. Do not change the sets
 * @param guards how many guards are used, from 0 up
 */
public record Schedule(
    Graph graph,
    Target target,
    List<Cell> cells,
    List<Block> blocks,
    int guards,
    SortedMap<Integer, BitSet> watchers) {
  /** Instructions in a block's entry test. */
  public static final int ENTRY_TEST = 2;

  public Schedule {
    cells = List.copyOf(cells);
    blocks = List.copyOf(blocks);
    watchers = Collections.unmodifiableSortedMap(new TreeMap<>(watchers));
  }

  /** For one kind of cell, each subject's cell. */
  public SortedMap<Integer, Integer> cellsOf(Cell.Kind kind) {
    SortedMap<Integer, Integer> found = new TreeMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      if (cells.get(cell).kind() == kind) {
        found.put(cells.get(cell).subject(), cell);
      }
    }
    return found;
  }

  /** The timers that are called, ascending. */
  public List<Integer> timers() {
    return Arrays.stream(graph.all(Node.Kind.TIMER))
        .map(id -> graph.node(id).subject())
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /** Whether the compiled program has this cell. Markers that were optimized away have none. */
  public boolean isUsed(int cell) {
    if (cells.get(cell).kind() != Cell.Kind.VARIABLE) {
      return true;
    }
    return graph.readOf(cell).isPresent()
        || graph.writeOf(cell).isPresent()
        || graph.roles().is(cell, Roles.Role.KEPT)
        || graph.roles().isWritableFromOutside(cell);
  }

  /** The length of the whole program, entry tests included. */
  public long instructionCount() {
    return blocks.stream()
        .mapToLong(
            block -> block.workload().instructions() + (block.guard().isPresent() ? ENTRY_TEST : 0))
        .sum();
  }
}
