package org.scanless.report.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.edfg.support.Supports;
import org.scanless.partitioner.cluster.Restless;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Schedule;

/** The logic time of a scan of the compiled program, by the guards that are woken in it. */
public final class BlockLoads {
  private final Schedule schedule;
  private final Map<Integer, BitSet> woken;
  private final BitSet nobody = new BitSet();
  private final long[] guardCosts;
  private final List<BitSet> wokenNext = new ArrayList<>();
  private final BitSet wokenByUnguarded = new BitSet();
  private final BitSet alwaysWoken = new BitSet();
  private final Map<BitSet, Load> loads = new HashMap<>();
  private long fixedCost;

  /** Takes, for each cell, the guards that a difference in it really wakes. */
  public BlockLoads(Schedule schedule, Supports supports, Map<Integer, BitSet> woken) {
    this.schedule = schedule;
    this.woken = woken;
    guardCosts = new long[schedule.guards()];
    IntStream.range(0, schedule.guards()).forEach(guard -> wokenNext.add(new BitSet()));
    Map<Integer, BitSet> byTimer = wokenByTimers();
    for (Block block : schedule.blocks()) {
      long cost = schedule.target().cost(block.workload());
      BitSet next = wokenByUnguarded;
      if (block.guard().isPresent()) {
        guardCosts[block.guard().getAsInt()] += cost;
        next = wokenNext.get(block.guard().getAsInt());
      }
      fixedCost += block.guard().isPresent() ? schedule.target().entryTestCost() : cost;
      block.writes().stream().map(this::wokenBy).forEach(next::or);
      block.instructions().stream()
          .filter(instruction -> instruction.opcode() == Instruction.Opcode.CALL)
          .map(call -> byTimer.getOrDefault(call.subject(), nobody))
          .forEach(next::or);
    }
    findAlwaysWoken(supports);
  }

  /** A scan in which no input has changed and the logic has settled. */
  public long idle() {
    return cost(alwaysWoken);
  }

  /** Every block runs in every scan. */
  public Load worstCase() {
    return Load.steady(fixedCost + Arrays.stream(guardCosts).sum());
  }

  /**
   * One variable changes after an idle scan. Later scans run whatever the woken blocks can wake in
   * turn, by their own state too, and what any unguarded block can wake.
   */
  public Load singleEvent(int variable) {
    return loads.computeIfAbsent(
        wokenBy(variable),
        guards -> {
          BitSet running = (BitSet) guards.clone();
          running.or(alwaysWoken);
          long first = cost(running);
          running.or(wokenByUnguarded);
          addKnockOn(running);
          return new Load(idle(), first, cost(running));
        });
  }

  private Map<Integer, BitSet> wokenByTimers() {
    Map<Integer, BitSet> byTimer = new HashMap<>();
    for (Cell.Kind kind : List.of(Cell.Kind.EXPIRY, Cell.Kind.ELAPSED, Cell.Kind.PRESET)) {
      schedule
          .cellsOf(kind)
          .forEach(
              (timer, cell) ->
                  byTimer.computeIfAbsent(timer, unused -> new BitSet()).or(wokenBy(cell)));
    }
    return byTimer;
  }

  /** Due flags and logic that never settles change with no event, and may share an area. */
  private void findAlwaysWoken(Supports supports) {
    Graph graph = supports.graph();
    Restless.in(supports).stream()
        .mapToObj(graph::node)
        .filter(node -> node.kind() == Node.Kind.WRITE)
        .forEach(write -> alwaysWoken.or(wokenBy(write.subject())));
    graph
        .program()
        .tasks()
        .forEach(task -> task.due().ifPresent(due -> alwaysWoken.or(wokenBy(due))));
  }

  private void addKnockOn(BitSet guards) {
    Deque<Integer> pending = new ArrayDeque<>(guards.stream().boxed().toList());
    while (!pending.isEmpty()) {
      BitSet fresh = (BitSet) wokenNext.get(pending.pop()).clone();
      fresh.andNot(guards);
      guards.or(fresh);
      fresh.stream().forEach(pending::push);
    }
  }

  private BitSet wokenBy(int cell) {
    return woken.getOrDefault(cell, nobody);
  }

  private long cost(BitSet guards) {
    return fixedCost + guards.stream().mapToLong(guard -> guardCosts[guard]).sum();
  }
}
