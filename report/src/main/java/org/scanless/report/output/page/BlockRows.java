package org.scanless.report.output.page;

import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.diagnostic.Places;
import org.scanless.partitioner.schedule.Block;
import org.scanless.report.Build;
import org.scanless.report.Labels;
import org.scanless.report.Units;
import org.scanless.report.Watchlists;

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
                      Build.runsOpaqueCode(block) ? "unknown" : cost);
                }),
        blocks.size());
  }
}
