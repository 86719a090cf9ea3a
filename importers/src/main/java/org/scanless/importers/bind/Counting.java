package org.scanless.importers.bind;

import java.util.List;
import java.util.function.Supplier;
import org.scanless.importers.text.Node;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Workload;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;

/**
 * The variable, end and step of a FOR loop. The standard evaluates the end and the step once;
 * matiec and CODESYS do so in each round.
 */
final class Counting {
  private final Unit unit;
  private final Origin origin;
  private final Ref variable;
  private final Type type;
  private final Expr start;
  private final Supplier<Val> end;
  private final Supplier<Val> step;
  private Expr last;

  /** Emits the first store. The parts are the variable, the start, the end and perhaps the step. */
  Counting(Unit unit, List<Node> parts, Origin origin) {
    this.unit = unit;
    this.origin = origin;
    this.variable = unit.references.resolve(parts.get(0));
    this.type =
        variable
            .shape()
            .elementary()
            .filter(Types::isWhole)
            .orElseThrow(() -> Coercion.mismatch(unit.access.read(variable), "an integer", origin));
    new Workloads(unit.code).move(parts.get(1), parts.get(0));
    this.start = unit.coercion.to(unit.expressions.value(parts.get(1)), type, origin);
    this.last = start;
    this.end = bound(unit, parts.get(2));
    this.step = parts.size() > 3 ? bound(unit, parts.get(3)) : () -> Val.whole(1);
    unit.access.store(variable, Val.of(start), origin);
  }

  private static Supplier<Val> bound(Unit unit, Node node) {
    Supplier<Val> anew =
        () -> {
          new Workloads(unit.code).operand(node);
          return unit.coercion.plain(unit.expressions.value(node), node.origin());
        };
    if (!unit.is(Dialect.IEC)) {
      return anew;
    }
    Val once = unit.access.hold(anew.get(), node.origin());
    return () -> once;
  }

  Expr isPastEnd() {
    unit.code.count(Workload.Kind.LOGIC, 1);
    unit.code.count(Workload.Kind.FUNCTION, 1);
    unit.code.count(Workload.Kind.JUMP, 1);
    Expr by = unit.coercion.toInteger(step.get(), origin);
    Expr downwards = Exprs.binary(Operator.LT, by, Exprs.zero(by.type()));
    Expr limit = unit.coercion.toInteger(end.get(), origin);
    Expr now = unit.coercion.toInteger(unit.access.read(variable), origin);
    boolean fits =
        limit instanceof Expr.Constant constant
            && Bounds.of(type).contains(constant.value().asInteger());
    Type common =
        fits
            ? now.type()
            : unit.coercion.common(List.of(Val.of(now), Val.of(limit)), origin).orElseThrow();
    last =
        Exprs.convert(
            downwards instanceof Expr.Constant ? limit : unit.code.share(limit, origin), common);
    now = Exprs.convert(now, common);
    return Exprs.select(
        downwards, Exprs.binary(Operator.GT, now, last), Exprs.binary(Operator.LT, now, last));
  }

  void within(Runnable body) {
    unit.hazards.within(variable.place(), start, last, body);
  }

  /** Adds the step, wrapping in the variable's type. */
  Expr step() {
    unit.code.count(Workload.Kind.LOGIC, 1);
    unit.code.count(Workload.Kind.FUNCTION, 1);
    unit.code.count(Workload.Kind.STORE, 1);
    unit.code.count(Workload.Kind.JUMP, 1);
    Expr now = unit.coercion.toInteger(unit.access.read(variable), origin);
    Expr by = Exprs.convert(unit.coercion.toInteger(step.get(), origin), now.type());
    Expr next = Exprs.convert(Exprs.binary(Operator.ADD, now, by), type);
    unit.access.store(variable, Val.of(next), origin);
    return next;
  }
}
