package org.scanless.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.diagnostic.Origin;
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
                      Table.some(places(block.origins()).stream()),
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

  /** Rungs or lines in order, with neighbours joined: "Main rung 3-7". */
  private static List<String> places(List<Origin> origins) {
    List<Origin> sorted =
        origins.stream()
            .sorted(Comparator.comparing(Origin::pou).thenComparingInt(BlockRows::number))
            .toList();
    List<String> places = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      Origin last = sorted.get(i - 1);
      if (i == sorted.size()
          || !sorted.get(i).pou().equals(last.pou())
          || !(last.part().isEmpty() && sorted.get(i).part().isEmpty())
          || number(sorted.get(i)) > number(last) + 1) {
        places.add(
            sorted.get(first).cite()
                + (number(last) > number(sorted.get(first)) ? "-" + number(last) : ""));
        first = i;
      }
    }
    return places.stream().distinct().toList();
  }

  private static int number(Origin origin) {
    return origin.rung() > 0 ? origin.rung() : origin.line();
  }
}
