package org.scanless.codegen.portable.text;

import java.util.List;
import org.scanless.codegen.il.IlPrinter;
import org.scanless.codegen.il.NamePool;
import org.scanless.codegen.portable.compile.ProgramPart;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.source.Task;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/**
 * The CONFIGURATION of a text file: its globals, its tasks, and which program each one runs.
 *
 * @param instances the name of each part's instance
 * @param programs the name of each part's PROGRAM
 */
record ConfigurationText(
    Graph whole, List<ProgramPart> parts, List<String> instances, List<String> programs) {
  /** Whether any task has an interval. */
  static boolean isTimed(List<ProgramPart> parts) {
    return parts.stream().anyMatch(part -> part.run().task().interval() > 0);
  }

  /**
   * Priorities follow the order of the instances, since some PLCs go by one and some by the other.
   * The names Config0 and Res0 are those that the OpenPLC runtime expects.
   */
  String print(NamePool names, VariableScope globals) {
    long fastest =
        whole.program().tasks().stream()
            .filter(task -> task.due().isEmpty())
            .mapToLong(Task::interval)
            .max()
            .orElse(0);
    StringBuilder tasks = new StringBuilder();
    if (!isTimed(parts)) {
      fastest = Value.MILLISECOND;
      tasks.append(
          "  "
              + IlPrinter.comment("The source runs freely, but some compilers need an interval.")
              + "\n");
    }
    StringBuilder runs = new StringBuilder();
    String with = "";
    int priority = 0;
    for (int index = 0; index < parts.size(); index++) {
      Task task = parts.get(index).run().task();
      if (index == 0 || !task.equals(parts.get(index - 1).run().task())) {
        String name = names.claim(task.name().isEmpty() ? "Cycle" : task.name());
        long interval = task.due().isPresent() ? task.interval() : fastest;
        String period = interval == 0 ? "" : "INTERVAL := " + Value.of(Type.TIME, interval) + ", ";
        tasks.append("  TASK " + name + "(" + period + "PRIORITY := " + priority++ + ");\n");
        with = " WITH " + name;
      }
      runs.append("  PROGRAM " + instances.get(index) + with + " : " + programs.get(index) + ";\n");
    }
    StringBuilder out = new StringBuilder("\nCONFIGURATION " + names.claim("Config0") + "\n");
    globals.print(out);
    out.append("RESOURCE " + names.claim("Res0") + " ON PLC\n").append(tasks).append(runs);
    return out.append("END_RESOURCE\nEND_CONFIGURATION\n").toString();
  }
}
