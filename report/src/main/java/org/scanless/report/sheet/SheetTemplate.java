package org.scanless.report.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.model.source.Task;
import org.scanless.model.source.Variable;

/** The timing sheet that {@code init} writes: a row to fill in for each input, output and task. */
public final class SheetTemplate {
  private SheetTemplate() {}

  public static String of(Program program, Roles roles) {
    StringBuilder text = new StringBuilder(SheetReader.HEADER + "\n");
    row(text, "format", "", SheetReader.FORMAT_VERSION, "");
    List<String> inputs = names(program, roles, Roles.Role.INPUT);
    List<String> outputs = names(program, roles, Roles.Role.OUTPUT);
    inputs.forEach(name -> row(text, Fact.Kind.INPUT_DELAY, name, "", ""));
    outputs.forEach(name -> row(text, Fact.Kind.OUTPUT_DELAY, name, "", ""));
    List<String> tasks = taskNames(program);
    for (int i = 0; i < tasks.size(); i++) {
      long interval = program.tasks().get(i).interval();
      // A name from a project file is any text; a pattern keeps it from being a formula.
      String task = tasks.get(i).replaceAll("[^\\p{L}\\p{N}_]+", "*");
      row(
          text,
          Fact.Kind.TASK_INTERVAL,
          task,
          interval > 0 ? interval / 1000 + (interval % 1000 > 0 ? 1 : 0) + "us" : "",
          interval > 0 ? "the program's file" : "");
      row(text, Fact.Kind.SCAN_TIME, task, "", "");
    }
    if (!inputs.isEmpty() && !outputs.isEmpty()) {
      row(
          text,
          "# " + Fact.Kind.MIN_INTERVAL,
          inputs.get(0),
          "50ms",
          "an example; remove the # to use it");
      row(
          text,
          "# " + Fact.Kind.DEADLINE,
          inputs.get(0) + "=1 -> " + outputs.get(0) + "=0",
          "50ms",
          "an example; remove the # to use it");
    }
    return text.toString().replaceAll("(?m),([0-9]+)000us,", ",$1ms,");
  }

  /** A task without a name goes by the programs that it runs. */
  static String taskName(Program.Run run) {
    return run.task().name().isEmpty() ? run.instance() : run.task().name();
  }

  /** One name for each task. */
  static List<String> taskNames(Program program) {
    Map<Task, String> names = new LinkedHashMap<>();
    program.runs().forEach(run -> names.putIfAbsent(run.task(), taskName(run)));
    return List.copyOf(names.values());
  }

  private static List<String> names(Program program, Roles roles, Roles.Role role) {
    return roles.all(role).stream()
        .filter(id -> !program.variables().get(id).is(Variable.Trait.HIDDEN))
        .map(roles.names()::of)
        .map(name -> name.replaceFirst("^[=+\\-@]+", "*"))
        .toList();
  }

  private static void row(StringBuilder text, Object... cells) {
    text.append(CSVFormat.RFC4180.format(cells)).append('\n');
  }
}
