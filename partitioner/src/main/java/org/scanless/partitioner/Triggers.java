package org.scanless.partitioner;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.edfg.support.Supports;
import org.scanless.model.value.Type;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.select.Cells;
import org.scanless.partitioner.select.Selection;

/**
 * Works out which cells each guard must watch. A block's results are functions of the values that
 * the scan starts with, so if none of those in their supports has differed since the last scan
 * began, the results are those that the last scan left in memory.
 */
final class Triggers {
  private final Supports supports;
  private final Graph graph;
  private final Cells cells;
  private final Map<Integer, BitSet> observers = new HashMap<>();
  private final SortedMap<Integer, BitSet> watchers = new TreeMap<>();

  Triggers(Supports supports, Cells cells) {
    this.supports = supports;
    this.graph = supports.graph();
    this.cells = cells;
  }

  /** Makes a guard wake whenever this result of its block could change. */
  void observe(int guard, int result) {
    observers.computeIfAbsent(result, unused -> new BitSet()).set(guard);
    Node node = graph.node(result);
    // The source would overwrite an outside write in its next scan, so the block must too.
    if (node.kind() == Node.Kind.WRITE && graph.roles().isWritableFromOutside(node.subject())) {
      watch(node.subject(), Objects.requireNonNull(observers.get(result)));
    }
  }

  /**
   * Hands each node's guards down to what it depends on. The walk goes through the values of
   * earlier blocks, never stopping at their cells: a latched guard would see those change one scan
   * late.
   */
  SortedMap<Integer, BitSet> watchers() {
    for (int id = graph.size() - 1; id > 0; id--) {
      BitSet guards = observers.remove(id);
      if (guards != null) {
        watchSource(graph.node(id), guards);
        for (int dependency : supports.dependencies(id)) {
          observers.computeIfAbsent(dependency, unused -> new BitSet()).or(guards);
        }
      }
    }
    return watchers;
  }

  private void watchSource(Node node, BitSet guards) {
    switch (node.kind()) {
      case READ -> watch(node.subject(), guards);
      case TIMER -> {
        watch(cells.of(Cell.Kind.EXPIRY, node.subject(), Type.BOOL), guards);
        if (Selection.hasVaryingPreset(graph, node)) {
          watch(cells.of(Cell.Kind.PRESET, node.subject(), Type.TIME), guards);
        }
      }
      case ELAPSED -> watch(cells.of(Cell.Kind.ELAPSED, node.subject(), Type.TIME), guards);
      case OPAQUE -> throw new IllegalStateException("a guarded block depends on opaque code");
      case CONSTANT, APPLY, EFFECT, WRITE -> {}
    }
  }

  private void watch(int cell, BitSet guards) {
    watchers.computeIfAbsent(cell, unused -> new BitSet()).or(guards);
  }
}
