package org.scanless.report.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.report.Build;
import org.scanless.report.Labels;
import org.scanless.report.Units;
import org.scanless.report.deadline.Claim;
import org.scanless.report.deadline.Guarantee;
import org.scanless.report.deadline.Verdict;
import org.scanless.report.path.Direction;
import org.scanless.report.path.Route;
import org.scanless.report.path.SignalPath;
import org.scanless.report.sheet.Fact;
import org.scanless.report.sheet.SheetCode;
import org.scanless.report.timing.Response;
import org.scanless.verifier.trace.TraceCsv;

/** Puts deadlines into words, warnings and counterexample files. */
public final class DeadlineNotes {
  /** The most counterexamples that are written. */
  private static final int MAX_TRACES = 100;

  private final Build build;
  private final ResponseTimes times;
  private final Labels labels;
  private final Conditions conditions;
  private final List<ResponseTimes.Row> rows;
  private final Map<Claim.Key, String> files = new HashMap<>();

  public DeadlineNotes(Build build, ResponseTimes times) {
    this.build = build;
    this.times = times;
    this.labels = new Labels(build);
    this.conditions = new Conditions(build, times);
    this.rows = times.deadlines();
    rows.stream()
        .filter(row -> counterexample(row).isPresent())
        .limit(MAX_TRACES)
        .forEach(
            row ->
                files.put(
                    Claim.Key.of(row.path()), "deadlines/missed-" + (files.size() + 1) + ".csv"));
  }

  public boolean anyMissed() {
    return rows.stream().anyMatch(row -> row.verdict() == Verdict.MISSED);
  }

  /** The traces that refute deadlines, by their paths in the build folder. */
  public Map<String, String> traces() {
    Map<String, String> traces = new TreeMap<>();
    rows.forEach(
        row ->
            file(row)
                .ifPresent(
                    name ->
                        traces.put(
                            name,
                            TraceCsv.print(
                                counterexample(row).orElseThrow().inputs(), build.program()))));
    return traces;
  }

  /** At most one for each row of the sheet. */
  public List<Diagnostic> warnings() {
    Map<Fact, Diagnostic> warnings = new LinkedHashMap<>();
    warnOfMisses(warnings);
    warnOfLowCosts(warnings);
    warnOfShortPulses(warnings);
    return List.copyOf(warnings.values());
  }

  private void warnOfMisses(Map<Fact, Diagnostic> warnings) {
    for (ResponseTimes.Row row : rows) {
      Fact fact = row.claim().orElseThrow().fact();
      if (row.verdict() == Verdict.MISSED) {
        warnings.putIfAbsent(
            fact,
            SheetCode.DEADLINE_MISSED.at(
                fact.origin(),
                name(row) + " within " + Units.time(fact.nanos()) + " is missed: " + reason(row),
                counterexample(row).isPresent()
                    ? "replay the trace with simulate, and see which rung wins"
                    : "see its budget in the report"));
      }
    }
  }

  private void warnOfLowCosts(Map<Fact, Diagnostic> warnings) {
    long byCosts = build.target().cost(build.sourceWorkload()) + build.target().scanOverhead();
    boolean optimistic =
        build.guard().isPresent()
            && times.hasRealCosts()
            && times.tasks().isMeasured()
            && times.tasks().asWritten().first() > byCosts;
    times.sheet().facts().stream()
        .filter(fact -> optimistic && fact.kind() == Fact.Kind.SCAN_TIME)
        .findFirst()
        .ifPresent(
            fact ->
                warnings.put(
                    fact,
                    SheetCode.COSTS_BELOW_SCAN_TIME.at(
                        fact.origin(),
                        "by the target's costs the source takes only "
                            + Units.time(byCosts)
                            + ", so the worst case, which rests on them, may be too low",
                        "raise the target's costs or its factor, or judge by the scan time with --cyclic")));
  }

  private void warnOfShortPulses(Map<Fact, Diagnostic> warnings) {
    long sampling =
        times.asWritten(Route.DIRECT).map(Response::sampling).orElse(times.model().interval());
    for (Fact fact : times.sheet().facts()) {
      if (fact.kind() == Fact.Kind.MIN_INTERVAL && fact.nanos() < sampling) {
        warnings.put(
            fact,
            SheetCode.PULSE_MAY_BE_MISSED.at(
                fact.origin(),
                fact.subject()
                    + " can change again after "
                    + Units.time(fact.nanos())
                    + ", and the source samples it only every "
                    + Units.time(sampling),
                "shorten the task's interval, stretch the pulse, or move its logic to the engine"));
      }
    }
  }

  public List<ResponseTimes.Row> rows() {
    return rows;
  }

  /** Such as "1 missed, 3 met"; empty without deadlines. */
  public String tally() {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                ResponseTimes.Row::verdict, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  /** Empty if a deadline is refuted, as that has no margin at all. */
  public Optional<ResponseTimes.Row> leastMargin() {
    return !files.isEmpty()
        ? Optional.empty()
        : rows.stream()
            .filter(row -> row.margin().isPresent())
            .min(Comparator.comparing(row -> row.margin().orElseThrow()));
  }

  /** Such as "Stop=1 -> Motor=0". */
  public String name(ResponseTimes.Row row) {
    SignalPath path = row.path();
    return labels.input(path.input())
        + level(path.inputEdge())
        + " -> "
        + labels.variable(path.output())
        + level(path.outputEdge());
  }

  public Optional<String> file(ResponseTimes.Row row) {
    return Optional.ofNullable(files.get(Claim.Key.of(row.path())));
  }

  public static Optional<Guarantee.Refuted> counterexample(ResponseTimes.Row row) {
    return row.claim()
        .map(Claim::guarantee)
        .filter(Guarantee.Refuted.class::isInstance)
        .map(Guarantee.Refuted.class::cast);
  }

  /** Why a row got its verdict; without a deadline, the condition of its bound. */
  public String condition(ResponseTimes.Row row) {
    if (row.claim().isEmpty()) {
      return conditions.of(row);
    }
    return reason(row) + (row.verdict() == Verdict.UNBOUNDED ? "; " + conditions.of(row) : "");
  }

  /** Why a row that has a deadline got its verdict. */
  public String reason(ResponseTimes.Row row) {
    Guarantee guarantee = row.claim().orElseThrow().guarantee();
    if (guarantee instanceof Guarantee.Refuted) {
      return "the output need not follow while the input is held"
          + file(row).map(name -> ", as " + name + " shows").orElse("");
    }
    List<String> parts = new ArrayList<>();
    if (row.verdict() == Verdict.MISSED) {
      parts.add("its bound is " + Units.time(row.judged().orElseThrow()));
    }
    parts.add(
        guarantee instanceof Guarantee.Open open
            ? "not proved: " + open.why()
            : "proved to follow from every reachable state, while the input is held");
    if (row.verdict() == Verdict.MET && !build.opaque().isEmpty()) {
      parts.add(
          "if opaque code returns within the stated scan time, and touches only what it can reach");
    }
    if (row.verdict() == Verdict.UNKNOWN) {
      if (times.mayHang()) {
        parts.add("a loop may never end");
      }
      if (row.judged().isEmpty()) {
        parts.add("the time of a scan is not known");
      }
      if (!times.hasRealCosts()) {
        parts.add("the instruction costs are nominal");
      }
      if (row.inputDelay().isEmpty()) {
        parts.add("no input delay is stated");
      }
      if (row.outputDelay().isEmpty()) {
        parts.add("no output delay is stated");
      }
    }
    return String.join("; ", parts);
  }

  private static String level(Direction direction) {
    return switch (direction) {
      case RISE -> "=1";
      case FALL -> "=0";
      case CHANGE -> "";
    };
  }
}
