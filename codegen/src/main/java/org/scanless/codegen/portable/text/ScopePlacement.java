package org.scanless.codegen.portable.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanless.codegen.il.IlDeclarations;
import org.scanless.codegen.il.NamePool;
import org.scanless.codegen.portable.compile.ProgramPart;
import org.scanless.codegen.portable.compile.Regions;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Timer;
import org.scanless.model.source.Variable;

/**
 * Decides where a text file declares each variable. What several programs use becomes a global,
 * unless it has an address at which each can declare it under its own name.
 */
final class ScopePlacement {
  private final Graph whole;
  private final List<Variable> variables;
  private final Regions regions;
  private final List<ProgramPart> parts;
  private final Structures structures;
  private final VariableScope globals;
  private final List<VariableScope> locals = new ArrayList<>();
  private final Map<String, Integer> partOfInstance = new HashMap<>();
  private final Map<Integer, Set<Integer>> users = new HashMap<>();
  private final Map<Integer, Timer> called = new HashMap<>();
  private final BitSet touched = new BitSet();

  ScopePlacement(Graph whole, Regions regions, List<ProgramPart> parts) {
    this.whole = whole;
    this.variables = whole.program().variables();
    this.regions = regions;
    this.parts = parts;
    this.structures = new Structures(variables);
    this.globals = new VariableScope(whole, new NamePool(), true);
    for (int index = 0; index < parts.size(); index++) {
      locals.add(new VariableScope(whole, new NamePool(), false));
      partOfInstance.putIfAbsent(parts.get(index).run().instance(), index);
      findUses(index);
    }
    IntStream.range(0, regions.count()).forEach(this::place);
    globals.declare();
    for (VariableScope.Line global : globals.lines()) {
      users
          .getOrDefault(regions.of(global.cell()), Set.of())
          .forEach(part -> locals.get(part).pool().avoid(global.name()));
    }
    locals.forEach(VariableScope::declare);
  }

  Structures structures() {
    return structures;
  }

  VariableScope globals() {
    return globals;
  }

  VariableScope local(int part) {
    return locals.get(part);
  }

  /** Whether the outside can see or write a cell, so that it must be declared even if unused. */
  boolean isVisible(int cell) {
    return !variables.get(cell).is(Variable.Trait.HIDDEN)
        && (whole.roles().is(cell, Roles.Role.KEPT) || whole.roles().isWritableFromOutside(cell));
  }

  boolean isUsedBy(int cell, int part) {
    return users.getOrDefault(regions.of(cell), Set.of()).contains(part);
  }

  private void findUses(int index) {
    ProgramPart part = parts.get(index);
    IntConsumer use =
        address -> users.computeIfAbsent(regions.of(address), unused -> new TreeSet<>()).add(index);
    IntStream.range(0, part.size())
        .filter(part::touches)
        .map(part::address)
        .forEach(use.andThen(touched::set));
    for (int number : part.schedule().timers()) {
      Timer timer = part.graph().program().timers().get(number);
      int base = part.address(timer.base());
      called.put(base, new Timer(timer.name(), timer.kind(), base));
      use.accept(base);
    }
  }

  private void place(int region) {
    int first = regions.start(region);
    Variable head = variables.get(first);
    int size = (int) regions.cells(region).count();
    Set<Integer> using = users.getOrDefault(region, Set.of());
    boolean located = size == 1 && IlDeclarations.isPortable(head);
    // Without an address, only VAR_OUTPUT can say that a variable is an output.
    boolean staysGlobal =
        head.is(Variable.Trait.GLOBAL)
            && (located
                || regions
                    .cells(region)
                    .noneMatch(cell -> whole.roles().is(cell, Roles.Role.OUTPUT)));
    if (staysGlobal || (using.size() > 1 && !located)) {
      add(globals, region, size);
    } else if (located && isDeclared(first, size)) {
      namesOfAddress(head, using).forEach((part, name) -> locals.get(part).addCell(first, name));
    } else {
      add(
          locals.get(
              using.isEmpty()
                  ? partOfInstance.getOrDefault(head.scope(), 0)
                  : using.iterator().next()),
          region,
          size);
    }
  }

  /** Each program that declares or uses an address, and what it calls it. */
  private Map<Integer, String> namesOfAddress(Variable variable, Set<Integer> using) {
    Map<Integer, String> names = new TreeMap<>();
    for (String name :
        Stream.concat(Stream.of(variable.qualifiedName()), variable.aliases().stream()).toList()) {
      int dot = name.indexOf('.');
      Integer part = partOfInstance.get(name.substring(0, Math.max(0, dot)));
      if (part != null) {
        names.putIfAbsent(part, name.substring(dot + 1));
      }
    }
    (using.isEmpty() && names.isEmpty() ? Set.of(0) : using)
        .forEach(part -> names.putIfAbsent(part, variable.name()));
    return names;
  }

  private void add(VariableScope scope, int region, int size) {
    int first = regions.start(region);
    if (regions.cells(region).anyMatch(this::isVisible)
        && VariableScope.isPlainArray(variables.subList(first, first + size))) {
      scope.addArray(regions.cells(region).boxed().toList());
      return;
    }
    Set<Integer> members = members(region);
    if (!members.isEmpty()) {
      scope.addCompound(
          List.copyOf(members),
          structures.define(members.stream().map(variables::get).toList()),
          "");
    }
    for (int cell = first; cell < first + size; cell++) {
      Timer timer = called.get(cell);
      if (timer != null) {
        scope.addTimer(timer);
      }
      if (isDeclared(cell, size) && !members.contains(cell)) {
        scope.addCell(cell, variables.get(cell).name());
      }
    }
  }

  /** The visible cells of a region that a structure can hold. A timer keeps its name for itself. */
  private Set<Integer> members(int region) {
    Variable head = variables.get(regions.start(region));
    Timer timer = called.get(regions.start(region));
    if (timer != null && timer.name().equals(Regions.root(head.name()))) {
      return Set.of();
    }
    List<Integer> held =
        regions
            .cells(region)
            .filter(cell -> isVisible(cell) && Structures.canHold(variables.get(cell)))
            .boxed()
            .toList();
    boolean mixed =
        held.stream().map(cell -> variables.get(cell).is(Variable.Trait.RETAIN)).distinct().count()
            > 1;
    return mixed ? Set.of() : new TreeSet<>(held);
  }

  /** Whether a cell is Q or ET of a timer that is called. */
  boolean isTimerOutput(int cell) {
    return called.containsKey(cell - Timer.Q) || called.containsKey(cell - Timer.ET);
  }

  /** A plain variable that nothing writes stays even if it is unused, since a trace may name it. */
  private boolean isDeclared(int cell, int regionSize) {
    Variable variable = variables.get(cell);
    boolean spare =
        regionSize == 1
            && !whole.roles().is(cell, Roles.Role.WRITTEN)
            && !variable.is(Variable.Trait.HIDDEN)
            && !variable.is(Variable.Trait.CONSTANT);
    return touched.get(cell) || isVisible(cell) || spare;
  }
}
