package org.scanless.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.Names;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Provenance;
import org.scanless.model.source.Variable;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.report.path.SignalPath;

/** Names a build's variables, cells and files alike in every output, and never by a path. */
final class Labels {
  private final Build build;
  private final Names names;
  private final Map<Integer, String> variables = new HashMap<>();

  Labels(Build build) {
    this.build = build;
    this.names = build.graph().roles().names();
  }

  String variable(int address) {
    return variables.computeIfAbsent(address, names::of);
  }

  String timer(int index) {
    return names.ofTimer(index);
  }

  /** A path's input; a star stands for all of them. */
  String input(SignalPath path) {
    return path.input().isPresent() ? variable(path.input().getAsInt()) : "*";
  }

  /** A cell that a guard can watch: a variable, or a timer for any of the timer unit's cells. */
  String watched(int cell) {
    Cell watched = build.schedule().cells().get(cell);
    return watched.kind() == Cell.Kind.VARIABLE || watched.kind() == Cell.Kind.MIRROR
        ? variable(watched.subject())
        : timer(watched.subject());
  }

  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  static String place(Origin origin) {
    return new Origin(
            fileName(origin.file()),
            origin.line(),
            origin.column(),
            origin.pou(),
            origin.rung(),
            origin.part())
        .toString();
  }

  /** A message, with the path of each file that was read cut to its name. */
  String message(String text) {
    String cut = text;
    for (Provenance.SourceFile file : build.program().provenance().files()) {
      cut = cut.replace(file.path(), fileName(file.path()));
    }
    return cut;
  }

  /** The bodies that run, such as "100 rungs of LD, 12 instructions of IL". */
  String bodies() {
    Map<String, List<Provenance.Body>> byLanguage =
        build.program().provenance().bodies().stream()
            .collect(
                Collectors.groupingBy(
                    Provenance.Body::language, LinkedHashMap::new, Collectors.toList()));
    return byLanguage.values().stream()
        .map(
            alike ->
                Units.count(
                        alike.stream().mapToLong(Provenance.Body::size).sum(), alike.get(0).unit())
                    + " of "
                    + alike.get(0).language())
        .collect(Collectors.joining(", "));
  }

  /** How many of the user's variables have a role, such as "3 inputs". */
  String count(Roles.Role role, String noun) {
    return Units.count(
        build.graph().roles().all(role).stream()
            .filter(id -> !build.program().variables().get(id).is(Variable.Trait.HIDDEN))
            .count(),
        noun);
  }
}
