package org.scanless.importers.bind;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.scanless.importers.body.Box;
import org.scanless.importers.body.Operand;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.importers.syntax.Names;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Place;
import org.scanless.model.source.Stmt;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/** One call, in a drawing or in text, with what all kinds of callee share. */
abstract class Callee implements Box {
  /** An input or an in-out. It has no value if it is drawn but not wired. */
  record Input(String name, Optional<Val> value, boolean inOut) {}

  final Unit unit;
  final String name;
  final Origin origin;
  private final Map<String, Val> inOuts = new HashMap<>();
  private final Map<Place, Val> previous = new LinkedHashMap<>();
  private final Map<Place, String> previousPins = new HashMap<>();
  private final Map<Lessons.EarlyRead, String> earlyReads = new LinkedHashMap<>();
  private boolean drawn;
  private boolean called;
  private Expr eno = Expr.TRUE;

  Callee(Unit unit, String name, Origin origin) {
    this.unit = unit;
    this.name = name;
    this.origin = origin;
  }

  /** The parameters that so many arguments without names go to; fewer if there are too many. */
  abstract List<String> positions(int count);

  /** Emits the call, and gives ENO. */
  abstract Expr run(Optional<Expr> enable, List<Input> inputs);

  /** An output other than ENO or an in-out, or "" for the result. */
  abstract Val result(String pin, boolean ifEnabled);

  /** Whether its outputs can be read before it is called, as a block's can. */
  boolean keepsOutputs() {
    return false;
  }

  /** Whether ENO is an ordinary output, which {@link #result} gives. */
  boolean declaresEno() {
    return false;
  }

  /** Whether an argument without a name, at this pin's position, receives a value. */
  boolean isOutput(String pin) {
    return false;
  }

  boolean takesInputs() {
    return true;
  }

  boolean isDrawn() {
    return drawn;
  }

  @Override
  public final void call(Optional<Expr> enable, List<Pin> pins) {
    drawn = true;
    invoke(
        enable,
        pins.stream()
            .map(pin -> new Input(pin.name(), pin.value().map(Val.class::cast), pin.inOut()))
            .toList());
  }

  final void invoke(Optional<Expr> enable, List<Input> inputs) {
    for (Input input : inputs) {
      if (isInOut(input.name()) || (input.inOut() && drawn && kind() == Kind.UNKNOWN)) {
        input
            .value()
            .flatMap(Val::variable)
            .ifPresent(ref -> inOuts.put(Names.key(input.name()), unit.access.read(ref)));
      }
    }
    eno = run(enable.map(power -> unit.code.hold(power, origin)), inputs);
    called = true;
    earlyReads.forEach(
        (read, pin) ->
            value(pin, false)
                .elementary()
                .ifPresent(type -> unit.binding.learned.outputTypes().putIfAbsent(read, type)));
    previous.forEach(
        (cell, old) -> {
          Type type = old.elementary().orElseThrow();
          Val now = value(Objects.requireNonNull(previousPins.get(cell)), false);
          unit.code.emit(
              new Stmt.Assign(
                  cell, Exprs.force(unit.coercion.settled(now, origin).expr(), type), origin));
        });
  }

  @Override
  public final Operand output(String pin) {
    return value(pin, false);
  }

  @Override
  public final Operand outputIfEnabled(String pin) {
    return value(pin, true);
  }

  @Override
  public final Expr eno() {
    if (called) {
      return eno;
    }
    // In matiec a block's ENO is a member that starts TRUE; a function's is a plain variable.
    return remembered("ENO", Value.of(keepsOutputs() && unit.is(Dialect.OPENPLC)));
  }

  final Val value(String pin, boolean ifEnabled) {
    if (pin.equalsIgnoreCase("ENO") && !declaresEno()) {
      return Val.of(eno());
    }
    Val inOut = inOuts.get(Names.key(pin));
    if (inOut != null) {
      return inOut;
    }
    return called || (keepsOutputs() && !isInOut(pin)) ? result(pin, ifEnabled) : previous(pin);
  }

  /**
   * An output of the scan before, in a hidden cell. That has the type that the last pass found for
   * the output, or else the one that its reader wants.
   */
  private Val previous(String pin) {
    Lessons.EarlyRead read = unit.binding.nextEarlyRead(origin);
    earlyReads.put(read, pin);
    Type found = unit.binding.known.outputTypes().get(read);
    return found == null ? untyped(pin) : Val.of(remembered(pin, Value.zero(found)));
  }

  private Val untyped(String pin) {
    return new Val.Open(
        Val.Nature.ANY,
        Type.DINT,
        1,
        type -> {
          if (called) {
            throw ImportCode.UNSUPPORTED_FEATURE.error(
                origin,
                "nothing gives a type to the wire that loops back from " + name,
                "put a variable in the loop");
          }
          return remembered(pin, Value.zero(type));
        });
  }

  private Expr remembered(String pin, Value initial) {
    Place cell = unit.scope.hidden("last", initial, origin);
    Expr old = unit.code.hold(new Expr.Read(cell, initial.type()), origin);
    previous.put(cell, Val.of(old));
    previousPins.put(cell, pin);
    return old;
  }

  static boolean isResult(String pin, String function) {
    return pin.isEmpty()
        || Set.of("OUT", "OUT1", "OUT2").contains(Names.key(pin))
        || pin.equalsIgnoreCase(function);
  }

  InputException noPin(String pin, Collection<String> known) {
    return ImportCode.BAD_CALL.error(
        origin,
        name + " has no parameter " + pin + " of this kind",
        Names.hint(
            pin, known, known.isEmpty() ? "remove it" : "use one of " + String.join(", ", known)));
  }

  /** What a function gives whether or not it is enabled: else 0, or in CODESYS its last result. */
  Val gated(Val held, Expr enabled) {
    if (Exprs.isTrue(enabled)) {
      return held;
    }
    if (held instanceof Val.Compound whole) {
      if (Opaques.isUnknown(held)) {
        return held;
      }
      Ref copy = unit.code.scratch(name, whole.ref().shape(), origin);
      unit.code.when(enabled, origin, () -> unit.access.store(copy, held, origin));
      return new Val.Compound(copy);
    }
    if (!unit.is(Dialect.CODESYS)) {
      return orZero(held, enabled);
    }
    // A literal has no type to keep it in, but it is enough to know whether it was ever given.
    boolean literal = held instanceof Val.Whole || held instanceof Val.Real;
    Expr kept = literal ? Expr.TRUE : unit.coercion.settled(held, origin).expr();
    Place cell = unit.scope.hidden("last", Value.zero(kept.type()), origin);
    unit.code.when(enabled, origin, () -> unit.code.emit(new Stmt.Assign(cell, kept, origin)));
    Expr last = new Expr.Read(cell, kept.type());
    return literal
        ? orZero(held, last)
        : held.elementary().isPresent() ? Val.of(last) : Val.loose(last);
  }

  private Val orZero(Val held, Expr enabled) {
    Val value = unit.coercion.plain(held, origin);
    return unit.operations.choice(
        List.of(value),
        origin,
        in -> Exprs.select(enabled, Exprs.zero(in.get(0).type()), in.get(0)));
  }
}
