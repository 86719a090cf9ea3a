package org.scanless.report;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scanless.codegen.engine.Placement;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.report.path.Route;
import org.scanless.report.path.SignalPath;
import org.scanless.report.path.SignalPaths;
import org.scanless.report.timing.BlockLoads;
import org.scanless.report.timing.Load;
import org.scanless.report.timing.Response;
import org.scanless.report.timing.ScanModel;

/** The bound of each path: as written, and as compiled. docs/report.md derives them. */
public final class ResponseTimes {
  /** An engine's timer may start up to one tick of its time base late. */
  private static final long ENGINE_TICK = 1_000;

  private final SignalPaths paths;
  private final ScanModel model;
  private final BlockLoads blocks;
  private final Loads loads;
  private final boolean timed;
  private final Map<Integer, Placement.Moved> moved = new HashMap<>();

  /**
   * The logic time of the three cases.
   *
   * @param cyclic the source as written
   * @param singleEvent for the input that wakes most
   * @param median the logic time of the scan that reads a change, for the median input
   */
  record Loads(Load cyclic, Load singleEvent, Load worstCase, long median) {}

  /**
   * A path's longest responses in nanoseconds, presets included. Empty means that there is no
   * bound, or for {@code engine} that the output is not on it.
   */
  public record Row(
      SignalPath path,
      Optional<Long> cyclic,
      Optional<Long> singleEvent,
      Optional<Long> worstCase,
      Optional<Long> engine) {}

  private ResponseTimes(Build build) {
    paths = SignalPaths.of(build.supports());
    model = ScanModel.of(build.program(), build.target());
    Map<Integer, BitSet> woken = build.guard().map(GuardConfig::woken).orElseGet(TreeMap::new);
    blocks = new BlockLoads(build.schedule(), build.supports(), woken);
    loads =
        new Loads(
            Load.steady(build.target().cost(build.sourceWorkload())),
            paths.inputs().stream()
                .map(blocks::singleEvent)
                .reduce(Load.steady(blocks.idle()), Load::or),
            blocks.worstCase(),
            paths.inputs().stream()
                .mapToLong(input -> blocks.singleEvent(input).first())
                .sorted()
                .skip(paths.inputs().size() / 2)
                .findFirst()
                .orElse(blocks.idle()));
    timed = build.opaque().isEmpty();
    build.moved().forEach(placement -> moved.put(placement.variable(), placement));
  }

  public static ResponseTimes of(Build build) {
    return new ResponseTimes(build);
  }

  /** One for each path and direction, by output and then by input. */
  public Stream<Row> rows() {
    return paths.all().stream().map(this::row);
  }

  SignalPaths paths() {
    return paths;
  }

  ScanModel model() {
    return model;
  }

  /** Empty with opaque code: it takes an unknown time in every scan, and no back end can run it. */
  Optional<Loads> loads() {
    return timed ? Optional.of(loads) : Optional.empty();
  }

  /** The response of an output that follows in the scan that reads its input. */
  Optional<Response> direct(Load load) {
    return model.response(load, Route.DIRECT);
  }

  private Row row(SignalPath path) {
    Route route = path.route();
    Load single =
        path.input().isPresent()
            ? blocks.singleEvent(path.input().getAsInt())
            : loads.singleEvent();
    return new Row(
        path,
        max(loads.cyclic(), route),
        max(single, route),
        max(loads.worstCase(), route),
        Optional.ofNullable(moved.get(path.output()))
            .filter(unused -> route.isBounded())
            .map(
                placement ->
                    placement.latencyNanos(route.backward() + route.timers())
                        + route.timers() * ENGINE_TICK
                        + route.presets()));
  }

  private Optional<Long> max(Load load, Route route) {
    return model.response(load, route).filter(unused -> timed).map(Response::max);
  }
}
