package org.scanless.report;

import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.diagnostic.Places;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Instruction;

/** The HTML report's table of blocks. */
final class BlockRows {
  private BlockRows() {}

  static Table of(Build build, Labels labels) {
    Watchlists watchlists = new Watchlists(build, labels);
    List<Block> blocks = build.schedule().blocks();
    return Table.of(
        IntStream.range(0, blocks.size())
            .mapToObj(
                id -> {
                  Block block = blocks.get(id);
                  String cost = Units.time(build.target().cost(block.workload()));
                  return List.of(
                      String.valueOf(id),
                      Table.some(Places.sorted(block.origins()).stream()),
                      Table.some(block.writes().stream().map(labels::variable)),
                      block.guards().isEmpty()
                          ? "none: it runs in every scan"
                          : Table.some(watchlists.of(block).stream()),
                      runsOpaqueCode(block) ? "unknown" : cost);
                }),
        blocks.size());
  }

  static boolean runsOpaqueCode(Block block) {
    return block.instructions().stream()
        .anyMatch(step -> step.opcode() == Instruction.Opcode.OPAQUE);
  }
}
