package org.scanless.importers.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.importers.text.Node;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Place;
import org.scanless.model.source.Stmt;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;

/** Binds expressions from left to right. Calls become statements before the expression's own. */
final class Expressions {
  private final Unit unit;

  Expressions(Unit unit) {
    this.unit = unit;
  }

  Val value(Node node) {
    Origin origin = node.origin();
    if (node.isReference()) {
      Optional<Val> enumerator = enumerator(node);
      return enumerator.isPresent()
          ? enumerator.get()
          : unit.access.read(unit.references.resolve(node));
    } else if (node instanceof Node.Whole whole) {
      return Coercion.literal(whole.value(), origin);
    } else if (node instanceof Node.Real real) {
      return new Val.Real(real.wide(), real.narrow());
    } else if (node instanceof Node.Constant constant) {
      return Val.of(new Expr.Constant(constant.value()));
    } else if (node instanceof Node.Prefixed prefixed) {
      return prefixed(prefixed);
    } else if (node instanceof Node.Unary unary) {
      Val operand = unit.coercion.plain(value(unary.operand()), origin);
      return unary.not()
          ? unit.operations.not(operand, origin)
          : unit.operations.sign(Operator.NEG, operand, !unit.is(Dialect.IEC), origin);
    } else if (node instanceof Node.Chain chain) {
      return chain(chain);
    } else if (node instanceof Node.Instructions list) {
      return IlBinder.value(unit, list);
    }
    return unit.calls.value((Node.Call) node);
  }

  Expr condition(Node node) {
    return unit.coercion.toBool(value(node), node.origin());
  }

  /** Binds the next operand. If it calls something, the values before it are held first. */
  void append(List<Val> values, Node node) {
    List<Val> next = new ArrayList<>(1);
    List<Stmt> work = unit.code.collect(() -> next.add(value(node)));
    if (work.stream().anyMatch(statement -> !(statement instanceof Stmt.Assign))) {
      values.replaceAll(value -> unit.access.hold(value, node.origin()));
    }
    unit.code.emitAll(work);
    values.addAll(next);
  }

  private Val chain(Node.Chain chain) {
    Val result = value(chain.first());
    for (Node.Link link : chain.links()) {
      Origin origin = link.operand().origin();
      if (link.operator().equals("AND_THEN") || link.operator().equals("OR_ELSE")) {
        result = Val.of(shortCircuit(unit.coercion.toBool(result, origin), link));
      } else {
        List<Val> both = new ArrayList<>(List.of(result));
        append(both, link.operand());
        result =
            new StandardFunctions(unit, true, origin)
                .apply(link.operator(), both.get(0), both.get(1));
      }
    }
    return result;
  }

  private Expr shortCircuit(Expr left, Node.Link link) {
    Origin origin = link.operand().origin();
    Place cell = unit.code.scratch(Type.BOOL);
    Expr result = new Expr.Read(cell, Type.BOOL);
    unit.code.emit(new Stmt.Assign(cell, left, origin));
    unit.code.when(
        link.operator().equals("AND_THEN") ? result : Exprs.not(result),
        origin,
        () -> unit.code.emit(new Stmt.Assign(cell, condition(link.operand()), origin)));
    return result;
  }

  private Val prefixed(Node.Prefixed node) {
    Shape shape = unit.binding.shapes.named(node.type(), node.origin());
    if (!(shape.form() instanceof Shape.Scalar scalar)) {
      throw ImportCode.BAD_LITERAL.error(
          node.origin(),
          node.type() + " is not an elementary type or a declared enumeration",
          "check the word before the #, and the form of what follows it");
    }
    if (node.value() instanceof Node.Name name) {
      return valueIn(scalar, name.name())
          .orElseThrow(
              () ->
                  References.noMember(
                      node.type(), name.name(), scalar.enumeration().keySet(), node.origin()));
    }
    return Val.of(unit.coercion.to(value(node.value()), scalar.type(), node.origin()));
  }

  /** {@code Red} or {@code Colour.Red}, unless a variable has the name. */
  private Optional<Val> enumerator(Node node) {
    Catalog catalog = unit.binding.catalog;
    if (node instanceof Node.Name name && !unit.scope.has(name.name())) {
      List<Val> values =
          catalog.enumerations(name.name()).stream()
              .map(list -> unit.binding.shapes.enumeration(list, node.origin()).form())
              .map(
                  form ->
                      form instanceof Shape.Scalar scalar
                          ? valueIn(scalar, name.name()).orElseThrow()
                          : Val.whole(0))
              .distinct()
              .toList();
      return values.size() > 1
          ? Optional.of(new Val.Enumerator(name.name()))
          : values.stream().findFirst();
    }
    if (node instanceof Node.Member member
        && member.base() instanceof Node.Name type
        && !unit.scope.has(type.name())
        && catalog.type(type.name()).isPresent()) {
      return Optional.of(
          prefixed(
              new Node.Prefixed(
                  type.name(), new Node.Name(member.name(), node.origin()), node.origin())));
    }
    return Optional.empty();
  }

  private static Optional<Val> valueIn(Shape.Scalar type, String name) {
    return Coercion.among(new Val.Enumerator(name), type.enumeration()) instanceof Val.Whole number
        ? Optional.of(Val.of(Exprs.constant(type.type(), number.value().longValue())))
        : Optional.empty();
  }
}
