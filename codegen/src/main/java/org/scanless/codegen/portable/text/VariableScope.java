package org.scanless.codegen.portable.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanless.codegen.il.IlDeclarations;
import org.scanless.codegen.il.NamePool;
import org.scanless.codegen.portable.compile.Regions;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Timer;
import org.scanless.model.source.Variable;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/** The variables of one PROGRAM, or the globals: their names, and their declarations in order. */
final class VariableScope {
  private static final Pattern ELEMENT = Pattern.compile("\\w+\\[([-0-9,]+)]");

  private final Roles roles;
  private final List<Variable> variables;
  private final NamePool pool;
  private final boolean global;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, String> cells = new HashMap<>();
  private final Map<Integer, String> timers = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();

  /**
   * Something to declare.
   *
   * @param wanted the name that it has in the source
   * @param declaration takes the name that it gets
   */
  private record Entry(String wanted, Function<String, Line> declaration) {}

  /**
   * A declaration.
   *
   * @param cell the first cell that it stands for
   */
  record Line(int cell, String name, String type, IlDeclarations.Section section, String text) {}

  VariableScope(Graph whole, NamePool pool, boolean global) {
    this.roles = whole.roles();
    this.variables = whole.program().variables();
    this.pool = pool;
    this.global = global;
  }

  /** Whether these cells are all of an array of an elementary type, without an address. */
  static boolean isPlainArray(List<Variable> cells) {
    return cells.stream()
        .allMatch(cell -> cell.location().isEmpty() && ELEMENT.matcher(cell.name()).matches());
  }

  void addCell(int cell, String wanted) {
    Variable variable = variables.get(cell);
    entries.add(
        new Entry(
            wanted,
            name -> {
              cells.put(cell, name);
              return new Line(
                  cell,
                  name,
                  variable.type().name(),
                  section(cell),
                  IlDeclarations.line(name, variable, wanted));
            }));
  }

  void addArray(List<Integer> elements) {
    List<Variable> all = elements.stream().map(variables::get).toList();
    String[] lower = indexes(all.get(0));
    String[] upper = indexes(all.get(all.size() - 1));
    Type element = all.get(0).type();
    String type =
        IntStream.range(0, lower.length)
            .mapToObj(i -> lower[i] + ".." + upper[i])
            .collect(Collectors.joining(", ", "ARRAY[", "] OF " + element));
    String initial =
        all.stream().allMatch(cell -> cell.initial().equals(Value.zero(element)))
            ? ""
            : all.stream()
                .map(cell -> cell.initial().toString())
                .collect(Collectors.joining(", ", " := [", "]"));
    addCompound(elements, type, initial);
  }

  /** Adds cells that share a root as one variable of a type that has them all. */
  void addCompound(List<Integer> members, String type, String initial) {
    String root = Regions.root(variables.get(members.get(0)).name());
    Set<IlDeclarations.Section> sections =
        EnumSet.copyOf(members.stream().map(this::section).toList());
    if (sections.size() > 1) {
      sections.remove(IlDeclarations.Section.INPUTS);
    }
    entries.add(
        new Entry(
            root,
            name -> {
              members.forEach(
                  cell ->
                      cells.put(cell, name + variables.get(cell).name().substring(root.length())));
              return new Line(
                  members.get(0),
                  name,
                  type,
                  sections.iterator().next(),
                  "  " + name + " : " + type + initial + ";\n");
            }));
  }

  void addTimer(Timer timer) {
    boolean retained = variables.get(timer.base()).is(Variable.Trait.RETAIN);
    entries.add(
        new Entry(
            timer.name(),
            name -> {
              timers.put(timer.base(), name);
              return new Line(
                  timer.base(),
                  name,
                  timer.kind().name(),
                  retained ? IlDeclarations.Section.RETAINED : IlDeclarations.Section.PLAIN,
                  "  " + name + " : " + timer.kind() + ";\n");
            }));
  }

  /** Names all that was added. What can keep its name has first claim on it. */
  void declare() {
    List<Optional<String>> own =
        entries.stream().map(entry -> pool.claimExactly(entry.wanted())).toList();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String name = own.get(i).orElseGet(() -> pool.claim(entry.wanted()));
      lines.add(entry.declaration().apply(name));
    }
  }

  private static String[] indexes(Variable element) {
    return ELEMENT.matcher(element.name()).replaceFirst("$1").split(",", -1);
  }

  private IlDeclarations.Section section(int cell) {
    return IlDeclarations.section(variables.get(cell), cell, roles);
  }

  Optional<String> cell(int address) {
    return Optional.ofNullable(cells.get(address));
  }

  Optional<String> timer(int base) {
    return Optional.ofNullable(timers.get(base));
  }

  List<Line> lines() {
    return lines;
  }

  NamePool pool() {
    return pool;
  }

  /** The sections, in the source's order, so that outputs keep theirs. */
  void print(StringBuilder out) {
    IlDeclarations.Section open = null;
    for (Line line : lines) {
      if (line.section() != open) {
        out.append(open == null ? "" : "END_VAR\n");
        open = line.section();
        out.append(global ? open.keyword().replaceFirst("^\\w+", "VAR_GLOBAL") : open.keyword())
            .append('\n');
      }
      out.append(line.text());
    }
    out.append(open == null ? "" : "END_VAR\n");
  }
}
