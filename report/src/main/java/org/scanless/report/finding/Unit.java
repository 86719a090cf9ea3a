package org.scanless.report.finding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanless.model.diagnostic.Origin;

/**
 * What can be moved as a whole: a rung, a statement that is inside no other, or a run of those that
 * share a temporary value, as IL lines do. Each call of a body has its own units.
 */
final class Unit {
  final Origin origin;

  /** The unit that calls this one's body; none in a program that a task runs. */
  final @Nullable Unit caller;

  /** Numbers the calls of bodies. */
  final int body;

  /** Its accesses, with those of all that it calls, are {@link Scan#accesses} from here. */
  final int start;

  /** The condition under which its body is called. */
  final Term guard;

  /** The Boolean values that it stores, tests or computes with. */
  final List<Term> results = new ArrayList<>(2);

  /** Where its accesses end. */
  int end;

  /** Whether it is one rung or statement, in a body without labels. */
  boolean movable;

  private @Nullable Unit joined;

  Unit(Origin origin, @Nullable Unit caller, int body, int start, Term guard, boolean movable) {
    this.guard = guard;
    this.origin = origin;
    this.caller = caller;
    this.body = body;
    this.start = start;
    this.end = start;
    this.movable = movable;
  }

  /** The unit that this has become part of, or itself. */
  Unit whole() {
    Unit whole = this;
    while (whole.joined != null) {
      whole = whole.joined;
    }
    if (joined != null) {
      joined = whole;
    }
    return whole;
  }

  void join(Unit earlier) {
    joined = earlier;
    earlier.movable = false;
    earlier.results.addAll(results);
    results.clear();
  }
}
