package org.scanless.report.path;

import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;

/** Finds the timers that are called more than once in a scan. */
final class TimerCalls {
  /** The operand of a TIMER node that is its previous call. */
  private static final int PREVIOUS = 3;

  private TimerCalls() {}

  /** For each such timer its last call, and its first, which takes over in the next scan. */
  static SortedMap<Integer, Integer> lastToFirst(Graph graph) {
    SortedMap<Integer, Integer> firsts = new TreeMap<>();
    for (int call : graph.all(Node.Kind.TIMER)) {
      if (graph.node(call).isRepeatedCall()) {
        int previous = graph.node(call).sources()[PREVIOUS];
        firsts.put(call, Objects.requireNonNullElse(firsts.remove(previous), previous));
      }
    }
    return firsts;
  }
}
