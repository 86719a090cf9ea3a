package org.scanless.edfg.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanless.edfg.graph.GraphBuilder;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Frame;
import org.scanless.model.source.Program;
import org.scanless.model.value.Value;

/**
 * The edge that each cell holds so far in the scan. A store under a condition becomes a selection,
 * but a read that is known to follow it, or known not to, sees through that selection.
 */
final class SymbolicMemory {
  private static final int MAX_LOOK_BACK = 16;

  private final GraphBuilder builder;
  private final Program program;
  private final Roles roles;
  private final Reach always;
  private final List<@Nullable Store> cells;
  private final long[] lastStore;
  private final Deque<Undo> journal = new ArrayDeque<>();
  private int openAttempts;
  private long stores;

  /**
   * One store, over those before it.
   *
   * @param value what the cell holds under {@code reach}
   * @param both what it holds under the parent of {@code reach}, if the opposite side stored too
   * @param merged what it holds under any condition
   */
  private record Store(Reach reach, int value, int both, int merged, @Nullable Store earlier) {
    static final int ONE_SIDED = -1;
  }

  private record Undo(int address, @Nullable Store store) {}

  SymbolicMemory(GraphBuilder builder, Program program, Roles roles, Reach always) {
    this.builder = builder;
    this.program = program;
    this.roles = roles;
    this.always = always;
    this.cells = new ArrayList<>(Collections.nCopies(program.variables().size(), null));
    this.lastStore = new long[cells.size()];
  }

  /** Gives a call's scratch cells their start values. */
  void enter(Frame frame, List<Value> scratch) {
    while (cells.size() < frame.top()) {
      cells.add(null);
    }
    for (int i = 0; i < scratch.size(); i++) {
      overwrite(frame.scratch() + i, builder.constant(scratch.get(i)));
    }
  }

  int read(int address, Reach reach) {
    Store store = latest(address);
    for (int i = 0;
        i < MAX_LOOK_BACK && store.earlier != null && reach.excludes(store.reach);
        i++) {
      store = store.earlier;
    }
    if (reach.implies(store.reach)) {
      return store.value;
    }
    return store.both != Store.ONE_SIDED && reach.implies(store.reach.parent())
        ? store.both
        : store.merged;
  }

  void store(int address, int value, Reach reach) {
    if (reach.equals(always)) {
      overwrite(address, value);
      return;
    }
    Store earlier = latest(address);
    while (earlier.earlier != null && earlier.reach.implies(reach)) {
      earlier = earlier.earlier;
    }
    if (earlier.earlier != null && reach.isOpposite(earlier.reach)) {
      int both = builder.select(reach.test(), earlier.value, value);
      // The last arm of an ELSIF chain completes each arm above it that stored too.
      int whole = both;
      Reach covered = reach.parent();
      Store before = earlier.earlier;
      while (before.earlier != null && covered.isOpposite(before.reach)) {
        whole = builder.select(covered.test(), before.value, whole);
        covered = covered.parent();
        before = before.earlier;
      }
      int merged = builder.select(covered.condition(), before.merged, whole);
      set(address, new Store(reach, value, both, merged, earlier));
    } else {
      int merged = builder.select(reach.condition(), earlier.merged, value);
      set(address, new Store(reach, value, Store.ONE_SIDED, merged, earlier));
    }
  }

  /** Stores a value that is right under any condition. */
  void overwrite(int address, int value) {
    set(address, new Store(always, value, Store.ONE_SIDED, value, null));
  }

  /** Makes the WRITE of each variable that was stored, in the order of the last stores. */
  void writeBack() {
    IntStream.range(0, lastStore.length)
        .filter(address -> lastStore[address] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(address -> lastStore[address]))
        .forEach(address -> builder.write(address, latest(address).merged));
  }

  /** Starts stores that may have to be taken back; the result is for {@link #end}. */
  int begin() {
    openAttempts++;
    return journal.size();
  }

  void end(int mark, boolean keep) {
    while (!keep && journal.size() > mark) {
      Undo undo = journal.pop();
      cells.set(undo.address, undo.store);
    }
    if (--openAttempts == 0) {
      journal.clear();
    }
  }

  private void set(int address, Store store) {
    if (openAttempts > 0) {
      journal.push(new Undo(address, cells.get(address)));
    }
    cells.set(address, store);
    if (address < lastStore.length) {
      lastStore[address] = ++stores;
      builder.noteWriter(address);
    }
  }

  private Store latest(int address) {
    Store store = cells.get(address);
    if (store == null) {
      Value initial = program.variables().get(address).initial();
      boolean varies =
          roles.is(address, Roles.Role.WRITTEN) || roles.isWritableFromOutside(address);
      int edge = varies ? builder.read(address, initial.type()) : builder.constant(initial);
      store = new Store(always, edge, Store.ONE_SIDED, edge, null);
      cells.set(address, store);
    }
    return store;
  }
}
