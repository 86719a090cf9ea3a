package org.scanless.edfg.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanless.model.diagnostic.Origin;

/** The places that a node came from, newest first. Adding one shares the rest. */
final class OriginChain {
  static final OriginChain NONE = new OriginChain(Origin.NONE, 0, null);

  private final Origin origin;
  private final int task;
  private final @Nullable OriginChain earlier;

  private OriginChain(Origin origin, int task, @Nullable OriginChain earlier) {
    this.origin = origin;
    this.task = task;
    this.earlier = earlier;
  }

  int task() {
    return task;
  }

  /** Elements of one rung count as one place. */
  OriginChain plus(Origin next, int nextTask) {
    boolean same =
        earlier != null
            && nextTask == task
            && next.rung() == origin.rung()
            && (next.isNamed() || next.line() == origin.line())
            && next.part().equals(origin.part())
            && next.pou().equals(origin.pou());
    return same ? this : new OriginChain(next, nextTask, this);
  }

  List<Origin> toList() {
    Deque<Origin> all = new ArrayDeque<>();
    for (OriginChain at = this; at.earlier != null; at = at.earlier) {
      all.addFirst(at.origin);
    }
    return all.stream().distinct().toList();
  }
}
