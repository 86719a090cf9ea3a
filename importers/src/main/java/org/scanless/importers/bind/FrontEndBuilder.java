package org.scanless.importers.bind;

import java.util.List;
import java.util.Optional;
import org.scanless.importers.body.BodyBuilder;
import org.scanless.importers.body.Box;
import org.scanless.importers.body.ChartBuilder;
import org.scanless.importers.body.Operand;
import org.scanless.importers.syntax.Names;
import org.scanless.importers.syntax.PouDeclaration;
import org.scanless.importers.syntax.Snippet;
import org.scanless.importers.text.CodeReader;
import org.scanless.importers.text.Node;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Place;
import org.scanless.model.source.Stmt;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/** The binder as the front end of a drawing, chart, table or process sees it. */
final class FrontEndBuilder implements BodyBuilder {
  private final Unit unit;
  private final String name;
  private final String part;

  FrontEndBuilder(Unit unit, String name, String part) {
    this.unit = unit;
    this.name = name;
    this.part = part;
  }

  @Override
  public Dialect dialect() {
    return unit.binding.dialect;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String part() {
    return part;
  }

  @Override
  public ChartBuilder chart() {
    return new ChartBinder(unit);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    unit.binding.diagnostics.report(diagnostic);
  }

  @Override
  public boolean attempt(Runnable step) {
    return unit.binding.diagnostics.attempt(step);
  }

  private Node parse(String text, Origin origin) {
    try {
      return CodeReader.expression(new Snippet(text, origin), dialect());
    } catch (InputException e) {
      throw new InputException(e.diagnostics().stream().map(error -> error.showing(text)).toList());
    }
  }

  @Override
  public Operand expression(String text, Origin origin) {
    return unit.expressions.value(parse(text, origin));
  }

  @Override
  public Operand operand(Expr value) {
    return Val.of(value);
  }

  @Override
  public Expr coerce(Operand value, Type type, Origin origin) {
    return unit.coercion.to((Val) value, type, origin);
  }

  @Override
  public Operand not(Operand value, Origin origin) {
    return unit.operations.not((Val) value, origin);
  }

  @Override
  public Operand or(Operand left, Operand right, Origin origin) {
    return new StandardFunctions(unit, false, origin).apply("OR", (Val) left, (Val) right);
  }

  @Override
  public Operand hold(Operand value, Origin origin) {
    return unit.access.hold((Val) value, origin);
  }

  @Override
  public Expr hold(Expr value, Origin origin) {
    return unit.code.hold(value, origin);
  }

  @Override
  public void store(String target, Operand value, Origin origin) {
    unit.access.store(
        unit.references.resolve(parse(target, origin)),
        unit.access.shallow((Val) value, origin),
        origin);
  }

  @Override
  public void coil(String target, Expr power, Stmt.Coil.Kind kind, Origin origin) {
    unit.access.coil(unit.references.resolve(parse(target, origin)), power, kind, origin);
  }

  @Override
  public Expr edge(Expr signal, boolean rising, Origin origin) {
    Place result = unit.code.scratch(Type.BOOL);
    unit.edge(result, signal, rising, origin);
    return unit.code.frozen(result, Type.BOOL);
  }

  @Override
  public Place scratch(Type type) {
    return unit.code.scratch(type);
  }

  @Override
  public Place hidden(Value initial, Origin origin) {
    return unit.scope.hidden("last", initial, origin);
  }

  @Override
  public void emit(Stmt statement) {
    unit.code.emit(statement);
  }

  @Override
  public List<Stmt> collect(Runnable step) {
    return unit.code.collect(step);
  }

  @Override
  public int newLabel() {
    return unit.code.newLabel();
  }

  @Override
  public int returnLabel() {
    return unit.code.returnLabel();
  }

  @Override
  public void statements(String text, Origin origin) {
    Snippet code = new Snippet(text, origin);
    if (CodeReader.isConditional(code, dialect())) {
      opaque("conditionally compiled code", List.of(text), origin);
    } else {
      new StBinder(unit, code).bind();
    }
  }

  @Override
  public Box box(String typeName, String instance, Origin origin) {
    String type = typeName.strip();
    if (instance.isBlank()) {
      return unit.calls.callee(parse(type, origin));
    }
    Node node = parse(instance, origin);
    if (node instanceof Node.Name plain && !unit.scope.has(plain.name())) {
      // Some editors name each function's box, or repeat an action's name as its instance.
      boolean isBlock =
          unit.binding
              .catalog
              .pou(type)
              .filter(pou -> pou.kind() == PouDeclaration.Kind.FUNCTION_BLOCK)
              .isPresent();
      return unit.calls
          .named(plain.name(), origin)
          .or(() -> isBlock ? Optional.empty() : unit.calls.named(type, origin))
          .orElseThrow(() -> unit.references.undeclared(plain.name(), origin));
    }
    String last = type.substring(type.lastIndexOf('.') + 1);
    boolean namesPart =
        type.contains(".")
            && !node.label().equalsIgnoreCase(type)
            && !Names.key(node.label()).endsWith("." + Names.key(last))
            && unit.calls
                .owner(unit.references.resolve(node))
                .filter(owner -> owner.action(last).isPresent() || owner.hasOtherPart(last))
                .isPresent();
    return unit.calls.callee(namesPart ? new Node.Member(node, last, origin) : node);
  }

  @Override
  public void opaque(String what, List<String> mentions, Origin origin) {
    unit.opaques.code(what, mentions, origin);
  }
}
