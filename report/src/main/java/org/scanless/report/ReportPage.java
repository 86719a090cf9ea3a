package org.scanless.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.scanless.codegen.engine.Placement;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Provenance;
import org.scanless.model.source.Workload;
import org.scanless.partitioner.target.Target;
import org.scanless.report.path.Direction;
import org.scanless.report.path.Route;
import org.scanless.report.path.SignalPath;
import org.scanless.report.timing.Load;
import org.scanless.report.timing.Response;

/** What the template of {@code report.html} shows. All of it is plain text, numbers and flags. */
final class ReportPage {
  private static final String UNKNOWN = "–";

  private final Build build;
  private final ResponseTimes times;
  private final Labels labels;
  private final Map<String, Object> page = new TreeMap<>();

  private ReportPage(Build build, ResponseTimes times) {
    this.build = build;
    this.times = times;
    this.labels = new Labels(build);
  }

  static Map<String, Object> of(Build build, ResponseTimes times) {
    ReportPage report = new ReportPage(build, times);
    report.identity();
    report.assumptions();
    times.loads().ifPresent(report::gains);
    report.paths();
    report.hardware();
    report.gaps();
    report.page.put("proof", new ProofNotes(build).page());
    return report.page;
  }

  private void identity() {
    Provenance provenance = build.program().provenance();
    page.put("name", Labels.fileName(provenance.file()));
    page.put("version", build.toolVersion());
    page.put("dialect", build.program().dialect().toString());
    page.put("dialectReason", labels.message(provenance.dialectReason()));
    page.put(
        "contents",
        labels.bodies()
            + "; "
            + labels.count(Roles.Role.INPUT, "input")
            + ", "
            + labels.count(Roles.Role.OUTPUT, "output"));
    page.put("emitted", List.copyOf(build.emitted()));
    page.put(
        "options",
        build.options().entrySet().stream()
            .map(option -> option.getKey() + " " + labels.message(option.getValue()))
            .toList());
    put(
        "files",
        Table.of(provenance.files(), file -> List.of(Labels.fileName(file.path()), file.sha256())));
  }

  private void assumptions() {
    Target target = build.target();
    page.put("target", target.name());
    page.put("basis", target.basis().toString());
    page.put("overhead", Units.time(target.scanOverhead()));
    page.put(
        "costs",
        Arrays.stream(Workload.Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT) + " " + Units.time(target.cost(kind)))
            .toList());
    page.put(
        "tasks",
        Table.some(
            build.program().tasks().stream()
                .map(
                    task ->
                        (task.name()
                                + (task.interval() > 0
                                    ? " every " + Units.time(task.interval())
                                    : " has no interval"))
                            .strip())));
    if (times.model().interval() > 0) {
      page.put("interval", Units.time(times.model().interval()));
    }
  }

  private void gains(ResponseTimes.Loads loads) {
    Map<String, Object> cases = new TreeMap<>();
    cases.put("before", figures(loads.cyclic(), loads.cyclic()));
    cases.put("single", figures(loads.singleEvent(), loads.cyclic()));
    cases.put("worst", figures(loads.worstCase(), loads.cyclic()));
    page.put("cases", cases);
    page.put("idle", Units.time(loads.singleEvent().before()));
  }

  private Map<String, Object> figures(Load load, Load before) {
    Optional<Response> response = times.direct(load);
    return Map.of(
        "logic",
        Units.time(load.first()),
        "logicChange",
        Units.change(before.first(), load.first()),
        "mean",
        time(response.map(Response::mean)),
        "max",
        time(response.map(Response::max)),
        "maxChange",
        response
            .flatMap(now -> times.direct(before).map(then -> Units.change(then.max(), now.max())))
            .orElse(""),
        "overruns",
        times.model().overruns(load.first()));
  }

  private void paths() {
    Conditions conditions = new Conditions(build, labels, times);
    List<SignalPath> all = times.paths().all();
    put("paths", Table.of(times.rows().map(row -> pathRow(row, conditions)), all.size()));
    page.put("unbounded", all.stream().filter(path -> !path.route().isBounded()).count());
    page.put("wide", all.stream().filter(path -> path.input().isEmpty()).count());
    page.put("inputLimit", times.paths().inputLimit());
    times
        .rows()
        .filter(row -> row.worstCase().isPresent())
        .max(Comparator.comparing(row -> row.worstCase().orElseThrow()))
        .ifPresent(row -> page.put("slowest", pathRow(row, conditions)));
    BitSet reached = new BitSet();
    all.forEach(path -> reached.set(path.output()));
    page.put(
        "pathless",
        Table.some(
            build.graph().roles().all(Roles.Role.OUTPUT).stream()
                .filter(id -> !reached.get(id))
                .map(labels::variable)));
  }

  private List<String> pathRow(ResponseTimes.Row row, Conditions conditions) {
    SignalPath path = row.path();
    Route route = path.route();
    return List.of(
        labels.input(path) + arrow(path.inputEdge()),
        labels.variable(path.output()) + arrow(path.outputEdge()),
        Conditions.hasScans(route) ? String.valueOf(route.scans()) : UNKNOWN,
        !route.isBounded() ? UNKNOWN : route.timers() == 0 ? "" : Units.time(route.presets()),
        time(row.cyclic()),
        time(row.singleEvent()),
        time(row.worstCase()),
        row.engine().map(Units::time).orElse(""),
        conditions.of(row));
  }

  private void hardware() {
    page.put("cyclic", build.guard().isEmpty());
    page.put("instructionsBefore", build.sourceWorkload().instructions());
    page.put("instructionsAfter", build.schedule().instructionCount());
    page.put("guards", build.schedule().guards() + " of " + build.target().guards());
    page.put(
        "areas",
        build.guard().map(guard -> guard.luts().areasUsed()).orElse(0)
            + " of "
            + build.target().areas());
    put("blocks", BlockRows.of(build, labels));
    page.put("moved", build.moved().size());
    put("placements", Table.of(build.placements(), this::placementRow));
    page.put(
        "resources",
        build.engine().resources().stream()
            .map(use -> use.used() + " of " + use.capacity() + " " + use.resource())
            .toList());
  }

  private List<String> placementRow(Placement placement) {
    String name = labels.variable(placement.variable());
    return placement instanceof Placement.Moved moved
        ? List.of(
            name,
            "scanner " + moved.scanner(),
            moved.settledNanos().stream()
                .mapToObj(Units::time)
                .findFirst()
                .orElse("not shown to settle"),
            "")
        : List.of(name, "CPU", "", ((Placement.Stays) placement).reason());
  }

  private void gaps() {
    put(
        "opaque",
        Table.of(build.opaque(), code -> List.of(code.what(), Labels.place(code.origin()))));
    put(
        "diagnostics",
        Table.of(
            build.diagnostics().stream()
                .sorted(Comparator.comparing(Diagnostic::severity).reversed())
                .toList(),
            found ->
                List.of(
                    found.severity().toString(),
                    found.code().id(),
                    Labels.place(found.origin()),
                    labels.message(found.cause()),
                    labels.message(found.remedy()))));
  }

  private void put(String key, Table table) {
    page.put(key, table.forTemplate());
  }

  private static String time(Optional<Long> nanos) {
    return nanos.map(Units::time).orElse(UNKNOWN);
  }

  private static String arrow(Direction direction) {
    return switch (direction) {
      case RISE -> " ↑";
      case FALL -> " ↓";
      case CHANGE -> "";
    };
  }
}
