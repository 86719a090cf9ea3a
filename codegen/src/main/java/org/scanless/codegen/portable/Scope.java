package org.scanless.codegen.portable;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanless.codegen.il.IlDeclarations;
import org.scanless.codegen.il.NamePool;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Timer;
import org.scanless.model.source.Variable;
import org.scanless.model.value.TimerKind;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/** The variables of one PROGRAM, or the globals: their names, and their declarations in order. */
final class Scope {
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
   * Something to declare: one cell, the cells of an array, or a timer at its first cell.
   *
   * @param wanted the name that it has in the source
   */
  private record Entry(String wanted, int first, int count, Optional<TimerKind> timer) {}

  /**
   * A declaration.
   *
   * @param cell the first cell that it stands for
   */
  record Line(int cell, String name, String type, IlDeclarations.Section section, String text) {}

  Scope(Graph whole, NamePool pool, boolean global) {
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

  void addCell(int cell, String name) {
    entries.add(new Entry(name, cell, 0, Optional.empty()));
  }

  void addArray(int first, int count) {
    entries.add(
        new Entry(Regions.root(variables.get(first).name()), first, count, Optional.empty()));
  }

  void addTimer(Timer timer) {
    entries.add(new Entry(timer.name(), timer.base(), 0, Optional.of(timer.kind())));
  }

  /** Names all that was added. What can keep its name has first claim on it. */
  void declare() {
    List<Optional<String>> own =
        entries.stream().map(entry -> pool.claimExactly(entry.wanted())).toList();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String name = own.get(i).orElseGet(() -> pool.claim(entry.wanted()));
      lines.add(
          entry.timer().isPresent()
              ? timer(entry, name)
              : entry.count() > 0 ? array(entry, name) : cell(entry, name));
    }
  }

  private Line cell(Entry entry, String name) {
    Variable variable = variables.get(entry.first());
    cells.put(entry.first(), name);
    return new Line(
        entry.first(),
        name,
        variable.type().name(),
        section(entry.first()),
        IlDeclarations.line(name, variable, entry.wanted()));
  }

  private Line timer(Entry entry, String name) {
    timers.put(entry.first(), name);
    String type = entry.timer().orElseThrow().name();
    boolean retained = variables.get(entry.first()).is(Variable.Trait.RETAIN);
    return new Line(
        entry.first(),
        name,
        type,
        retained ? IlDeclarations.Section.RETAINED : IlDeclarations.Section.PLAIN,
        "  " + name + " : " + type + ";\n");
  }

  private Line array(Entry entry, String name) {
    List<Variable> elements = variables.subList(entry.first(), entry.first() + entry.count());
    Set<IlDeclarations.Section> sections = EnumSet.noneOf(IlDeclarations.Section.class);
    for (int i = 0; i < elements.size(); i++) {
      cells.put(
          entry.first() + i, name + elements.get(i).name().substring(entry.wanted().length()));
      sections.add(section(entry.first() + i));
    }
    if (sections.size() > 1) {
      sections.remove(IlDeclarations.Section.INPUTS);
    }
    String[] lower = indexes(elements.get(0));
    String[] upper = indexes(elements.get(elements.size() - 1));
    Type element = elements.get(0).type();
    String type =
        IntStream.range(0, lower.length)
            .mapToObj(i -> lower[i] + ".." + upper[i])
            .collect(Collectors.joining(", ", "ARRAY[", "] OF " + element));
    String initial =
        elements.stream().allMatch(cell -> cell.initial().equals(Value.zero(element)))
            ? ""
            : elements.stream()
                .map(cell -> cell.initial().toString())
                .collect(Collectors.joining(", ", " := [", "]"));
    return new Line(
        entry.first(),
        name,
        type,
        sections.iterator().next(),
        "  " + name + " : " + type + initial + ";\n");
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
