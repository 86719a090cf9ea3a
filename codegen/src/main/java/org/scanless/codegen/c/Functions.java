package org.scanless.codegen.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanless.edfg.graph.Graph;
import org.scanless.partitioner.dirty.DirtyPlan;
import org.scanless.partitioner.dirty.Pass;
import org.scanless.partitioner.dirty.Wakes;

/** A function for each block of both passes. Those of a large program are dealt into parts. */
final class Functions {
  /** About what gcc -O2 compiles in a few seconds. */
  private static final int PART_CHARACTERS = 400_000;

  private record Definition(String name, String body) {}

  private final List<Definition> all = new ArrayList<>();
  private final List<String> straight;
  private final List<String> events;
  private final boolean split;

  Functions(DirtyPlan plan, State state) {
    this.straight =
        add("program_straight_", plan.graph(), state, plan.straight(), Optional.empty());
    this.events =
        plan.events()
            .map(
                each ->
                    add(
                        "program_block_",
                        plan.graph(),
                        state,
                        each.pass(),
                        Optional.of(each.wakes())))
            .orElse(List.of());
    this.split = all.stream().mapToLong(function -> function.body.length()).sum() > PART_CHARACTERS;
  }

  private List<String> add(
      String prefix, Graph graph, State state, Pass pass, Optional<Wakes> wakes) {
    List<String> names = new ArrayList<>();
    for (int block = 0; block < pass.blocks().size(); block++) {
      names.add(prefix + block);
      all.add(new Definition(prefix + block, BlockBody.print(graph, state, pass, wakes, block)));
    }
    return names;
  }

  List<String> straight() {
    return straight;
  }

  List<String> events() {
    return events;
  }

  /** What {@code program.c} holds of them: the definitions, or with parts the declarations. */
  String inMainFile() {
    // Inlined into their one caller, many blocks would make the very function that was cut up.
    String linkage = straight.size() > 1 ? "static PLC_APART " : "static ";
    StringBuilder code = new StringBuilder();
    all.forEach(
        function ->
            code.append(split ? signature(function) + ";\n" : linkage + definition(function)));
    return code.append(split ? "\n" : "").toString();
  }

  /** The code of each further file; none for a small program. */
  List<StringBuilder> parts() {
    List<StringBuilder> parts = new ArrayList<>();
    for (Definition function : split ? all : List.<Definition>of()) {
      if (parts.isEmpty() || parts.get(parts.size() - 1).length() > PART_CHARACTERS) {
        parts.add(new StringBuilder());
      }
      parts
          .get(parts.size() - 1)
          .append(signature(function))
          .append(";\n")
          .append(definition(function));
    }
    return parts;
  }

  private static String signature(Definition function) {
    return "void " + function.name + "(program_state *plc)";
  }

  private static String definition(Definition function) {
    return signature(function) + " {\n" + function.body + "}\n\n";
  }
}
