package org.scanless.report.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.role.Names;
import org.scanless.report.ResponseTimes;
import org.scanless.report.Units;
import org.scanless.report.path.Route;
import org.scanless.report.path.SignalPath;

/** The slowest path into an output, or out of an input, in words. */
final class SlowestPath {

  private final Graph graph;
  private final Names names;

  private SlowestPath(Graph graph) {
    this.graph = graph;
    this.names = graph.roles().names();
  }

  /** The slowest that has a bound, and then one that has none. */
  static List<String> of(Graph graph, ResponseTimes times, Predicate<SignalPath> wanted) {
    SlowestPath words = new SlowestPath(graph);
    List<ResponseTimes.Row> rows = times.rows().filter(row -> wanted.test(row.path())).toList();
    List<String> lines = new ArrayList<>();
    rows.stream()
        .filter(row -> row.path().route().isBounded())
        .max(
            Comparator.comparingLong((ResponseTimes.Row row) -> row.cyclic().orElse(Long.MAX_VALUE))
                .thenComparingInt(row -> row.path().route().scans()))
        .ifPresent(row -> lines.addAll(words.bounded(row)));
    List<SignalPath> unbounded =
        rows.stream().map(ResponseTimes.Row::path).filter(p -> !p.route().isBounded()).toList();
    if (!unbounded.isEmpty()) {
      lines.add(
          ("no bound for " + unbounded.size() + " of its " + rows.size() + " paths, such as ")
              + (words.ends(unbounded.get(0)) + ": " + words.marks(unbounded.get(0).route())));
    }
    return lines.isEmpty() ? List.of("none: it is on no path from an input to an output") : lines;
  }

  private List<String> bounded(ResponseTimes.Row row) {
    Route route = row.path().route();
    List<String> lines = new ArrayList<>();
    lines.add(
        (ends(row.path()) + ": " + route.scans() + (route.scans() == 1 ? " scan" : " scans"))
            + (route.timers() == 0
                ? ""
                : ", and " + Units.time(route.presets()) + " of timer presets"));
    if (row.cyclic().isEmpty()) {
      lines.add("its time is unknown: the scan has opaque code, or is too long to count");
    } else {
      lines.add(
          ("at most " + Units.time(row.cyclic().get()) + " as written")
              + row.singleEvent()
                  .map(t -> "; event-driven, " + Units.time(t) + " for one event")
                  .orElse("")
              + row.worstCase().map(t -> " and " + Units.time(t) + " at worst").orElse("")
              + row.engine().map(t -> "; " + Units.time(t) + " on the engine").orElse(""));
    }
    String marks = marks(route);
    if (!marks.isEmpty() || !row.path().forced()) {
      lines.add("this holds if " + (marks.isEmpty() ? "the other signals let it through" : marks));
    }
    return lines;
  }

  private String ends(SignalPath path) {
    OptionalInt input = path.input();
    return (input.isPresent() ? names.of(input.getAsInt()) : "any input")
        + (" " + path.inputEdge() + "s -> ")
        + (names.of(path.output()) + " " + path.outputEdge() + "s");
  }

  private String marks(Route route) {
    return new TreeMap<>(route.marks())
        .entrySet().stream()
            .filter(mark -> route.isBounded() || mark.getKey().isUnbounded())
            .map(mark -> mark(mark.getKey(), mark.getValue()))
            .collect(Collectors.joining(", and "));
  }

  private String mark(Route.Mark mark, int subject) {
    return switch (mark) {
      case OPAQUE -> graph.source().opaque().get(subject).what() + " is not modelled";
      case COUNTING_LOOP -> names.of(subject) + " builds on its own value in each scan";
      case STORED -> "the change is stored, and shows only when something else changes";
      case SHARED_TIMER -> names.ofTimer(subject) + " is called more than once in a scan";
      case VARYING_PRESET -> names.ofTimer(subject) + " has a preset that varies";
      case IRREGULAR_TASK -> graph.program().tasks().get(subject).name() + " has no interval";
      case LOOP -> "the change does not circle through " + names.of(subject);
      case TWO_WRITERS -> "the tasks that write " + names.of(subject) + " agree";
      case LATCH -> "the change switches the latch " + names.of(subject);
      case COUNTER -> "this is the change that gives " + names.of(subject) + " its deciding value";
      case BUDGET -> "the change takes each delay of a large loop once at most";
    };
  }
}
