package org.scanless.partitioner.software;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.scanless.edfg.graph.Graph;
import org.scanless.partitioner.cluster.Cluster;
import org.scanless.partitioner.cluster.Unit;
import org.scanless.partitioner.cluster.UnitOrder;
import org.scanless.partitioner.cyclic.CyclicPartition;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.select.InstructionSelector;
import org.scanless.partitioner.target.Target;

/** Partitions a graph for a stock PLC, on which a block's test for changes is itself code. */
public final class SoftwarePartition {
  private SoftwarePartition() {}

  /** How often a variable changes in a scan, given a guess. */
  @FunctionalInterface
  public interface Rates {
    double of(int variable, double estimate);
  }

  /**
   * A program whose blocks all run in every scan; those with a test jump over the rest of their
   * code.
   *
   * @param tested how many blocks have a test
   * @param idle the instructions of a scan in which all of those are skipped
   * @param cyclic the instructions of the program without tests
   */
  public record Result(Schedule schedule, int tested, long idle, long cyclic) {
    public static Result cyclic(Schedule schedule) {
      return new Result(schedule, 0, schedule.instructionCount(), schedule.instructionCount());
    }
  }

  /**
   * Takes a graph of one task, without opaque code. Where no test pays, gives the cyclic program.
   */
  public static Result of(Graph graph, Target target, Rates rates) {
    List<Unit> units = UnitOrder.of(graph);
    List<Cluster> clusters = Segments.of(graph, units, target, rates);
    Result cyclic = Result.cyclic(CyclicPartition.of(graph, target));
    if (clusters.stream().noneMatch(Cluster::guarded)) {
      return cyclic;
    }
    Schedule plain = InstructionSelector.forSoftware(graph, units).unguarded(clusters, target);
    List<Cell> cells = new ArrayList<>(plain.cells());
    List<Block> blocks = new ArrayList<>(plain.blocks());
    int firstLabel =
        blocks.stream()
            .flatMap(block -> block.instructions().stream())
            .filter(instruction -> instruction.opcode() == Instruction.Opcode.LABEL)
            .mapToInt(label -> label.subject() + 1)
            .max()
            .orElse(0);
    BitSet sharedTimers = ChangeDetection.sharedTimers(graph);
    int tested = 0;
    long idle = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      Optional<ChangeDetection> test =
          clusters.get(i).guarded()
              ? ChangeDetection.of(graph, block, cells, sharedTimers)
              : Optional.empty();
      if (test.isPresent()
          && Segments.pays(target.cost(test.get().workload()), target.cost(block.workload()))) {
        blocks.set(i, test.get().around(tested, firstLabel + tested));
        tested++;
        idle += test.get().workload().instructions();
      } else {
        idle += block.workload().instructions();
      }
    }
    return tested == 0
        ? cyclic
        : new Result(
            Schedule.unguarded(graph, target, cells, blocks), tested, idle, cyclic.cyclic());
  }
}
