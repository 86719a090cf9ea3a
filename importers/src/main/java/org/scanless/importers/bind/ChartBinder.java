package org.scanless.importers.bind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.scanless.importers.body.ChartBuilder;
import org.scanless.importers.syntax.Body;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.importers.syntax.Names;
import org.scanless.importers.syntax.PouDeclaration;
import org.scanless.importers.syntax.Snippet;
import org.scanless.importers.text.CodeReader;
import org.scanless.importers.text.Instruction;
import org.scanless.importers.text.Node;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Place;
import org.scanless.model.value.Value;

/** The binder as a chart sees it. */
final class ChartBinder implements ChartBuilder {
  private final Unit unit;
  private final Owner owner;

  ChartBinder(Unit unit) {
    this.unit = unit;
    this.owner = unit.scope.owner().orElseThrow();
  }

  @Override
  public Place kept(String name, Value initial, Origin origin) {
    return named(name, initial, false, origin);
  }

  @Override
  public Place timer(String name, Origin origin) {
    return named(name, Value.FALSE, true, origin);
  }

  private Place named(String name, Value initial, boolean timer, Origin origin) {
    return owner.named(
        new Lessons.Hidden(Steps.within(unit.action, name), initial, timer, origin), owner.self());
  }

  private Steps.Found find(String step) {
    return owner.steps().find(unit.action, step, owner.pou().origin());
  }

  @Override
  public Place active(String step) {
    return owner.steps().active(find(step), owner.self());
  }

  @Override
  public Place next(String step) {
    return owner.steps().next(find(step), owner.self());
  }

  @Override
  public Optional<Place> time(String step) {
    return owner.steps().time(find(step));
  }

  @Override
  public SortedMap<Long, Place> limits(String step) {
    return owner.steps().limits(find(step));
  }

  @Override
  public boolean isForeignAction(String name, Origin origin) {
    if (!name.contains(".")
        || !(CodeReader.expression(new Snippet(name, origin), unit.binding.dialect)
            instanceof Node.Member member)) {
      return false;
    }
    Optional<Owner> holder =
        member.base() instanceof Node.Name base && !unit.scope.has(base.name())
            ? unit.references.program(base.name(), origin)
            : unit.calls.owner(unit.references.resolve(member.base()));
    return holder.flatMap(found -> found.action(member.name())).isPresent();
  }

  @Override
  public Optional<PouDeclaration.Action> action(String name) {
    return owner.action(name);
  }

  @Override
  public void include(String name, Body body) {
    new BodyBinder(unit, owner, owner.pou().name() + "." + name)
        .code(
            body,
            "",
            owner.action(name).map(PouDeclaration.Action::origin).orElse(owner.pou().origin()))
        .ifPresent(unit.binding.owners::list);
  }

  @Override
  public void includeAs(String part, Body body) {
    new BodyBinder(unit, owner, Owners.name(owner, unit.action))
        .code(body, part, owner.pou().origin());
  }

  @Override
  public void condition(String result, Body text, String part) {
    Snippet code =
        BodyBinder.within(part, text instanceof Body.Il il ? il.code() : ((Body.St) text).code());
    Origin origin = code.origin();
    Ref target = unit.references.resolve(new Node.Name(result, origin));
    try {
      if (text instanceof Body.Il) {
        instructions(code, target);
        return;
      }
      CodeReader.condition(code, unit.binding.dialect)
          .ifPresentOrElse(
              value ->
                  unit.code.rung(
                      value.origin(),
                      () -> {
                        new Workloads(unit.code).load(value);
                        store(target, unit.expressions.value(value), value.origin());
                      }),
              () -> statements(code, target));
    } catch (InputException e) {
      unit.faultsIn(code).accept(e);
    }
  }

  private void statements(Snippet code, Ref target) {
    if (!CodeReader.assigns(code, target.name(), unit.binding.dialect)) {
      throw ImportCode.SYNTAX_ERROR.error(
          code.origin(),
          "this transition has statements, but none gives it a value",
          "write one BOOL expression, or in a named transition assign one to its name");
    }
    includeAs("", new Body.St(code));
  }

  /** Its value is the last current result, unless it stores one under its own name. */
  private void instructions(Snippet code, Ref target) {
    List<Instruction> list =
        CodeReader.instructions(code, unit.binding.dialect, unit.faultsIn(code));
    if (list.stream()
        .flatMap(line -> line.operands().stream())
        .anyMatch(operand -> operand.label().equalsIgnoreCase(target.name()))) {
      IlBinder.bind(unit, code);
      return;
    }
    for (Instruction line : list) {
      if (Set.of("RET", "RETC", "RETCN").contains(Names.key(line.word()))) {
        throw ImportCode.UNSUPPORTED_FEATURE.error(
            line.origin(), "a transition cannot return", "jump to a label at its end");
      }
    }
    store(target, IlBinder.value(unit, new Node.Instructions(list, code.origin())), code.origin());
  }

  private void store(Ref target, Val value, Origin origin) {
    unit.access.store(target, Val.of(unit.coercion.toBool(value, origin)), origin);
  }

  @Override
  public void naming(Map<String, Place> cells, Runnable step) {
    unit.scope.naming(cells, step);
  }

  @Override
  public void returning(Origin origin, Runnable step) {
    unit.code.returning(origin, step);
  }
}
