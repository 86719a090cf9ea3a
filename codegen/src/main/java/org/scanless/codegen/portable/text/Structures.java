package org.scanless.codegen.portable.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanless.codegen.il.IlDeclarations;
import org.scanless.codegen.il.NamePool;
import org.scanless.codegen.portable.compile.Regions;
import org.scanless.model.source.Variable;

/**
 * Structure types that let members of the source's structures and blocks keep their dotted names,
 * where the outside uses those.
 */
final class Structures {
  private final NamePool names = new NamePool();
  private final StringBuilder text = new StringBuilder();

  Structures(List<Variable> variables) {
    variables.forEach(variable -> names.avoid(Regions.root(variable.name())));
  }

  /** Whether each step of its path can name a member. */
  static boolean canHold(Variable variable) {
    List<String> steps = List.of(variable.name().split("\\.", -1));
    return variable.location().isEmpty()
        && steps.size() > 1
        && steps.stream().allMatch(NamePool::isLegal);
  }

  /** Defines a type for cells that share a root, and returns its name. */
  String define(List<Variable> members) {
    return define(members, 1);
  }

  private String define(List<Variable> members, int depth) {
    Map<String, List<Variable>> fields = new LinkedHashMap<>();
    members.forEach(
        member ->
            fields.computeIfAbsent(steps(member)[depth], unused -> new ArrayList<>()).add(member));
    StringBuilder lines = new StringBuilder();
    fields.forEach(
        (field, cells) ->
            lines
                .append("  ")
                .append(
                    steps(cells.get(0)).length == depth + 1
                        ? IlDeclarations.line(field, cells.get(0).initial())
                        : "  " + field + " : " + define(cells, depth + 1) + ";\n"));
    String name = names.claim(steps(members.get(0))[depth - 1] + "_Members");
    text.append("  " + name + " : STRUCT\n").append(lines).append("  END_STRUCT;\n");
    return name;
  }

  private static String[] steps(Variable variable) {
    return variable.name().split("\\.", -1);
  }

  /** The TYPE part, inner types first; "" if there is none. */
  String text() {
    return text.isEmpty() ? "" : "\nTYPE\n" + text + "END_TYPE\n";
  }
}
