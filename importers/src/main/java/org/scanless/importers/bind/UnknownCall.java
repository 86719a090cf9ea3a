package org.scanless.importers.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanless.importers.syntax.Names;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Workload;
import org.scanless.model.value.Type;

/** A call of something that is not defined, or not modelled. It becomes one opaque statement. */
final class UnknownCall extends Callee {
  private final Optional<Ref> instance;
  private final Map<String, Val> outputs = new HashMap<>();
  private Expr result = Exprs.zero(Type.LWORD);

  /** The name is as a warning gives it, such as "block MQTT_SEND". A function has no instance. */
  UnknownCall(Unit unit, String name, Optional<Ref> instance, Origin origin) {
    super(unit, name, origin);
    this.instance = instance;
  }

  @Override
  public Kind kind() {
    return Kind.UNKNOWN;
  }

  @Override
  public boolean isInOut(String pin) {
    return false;
  }

  @Override
  public boolean hasOutput(String pin) {
    return true;
  }

  @Override
  boolean keepsOutputs() {
    return instance.isPresent();
  }

  @Override
  List<String> positions(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "#" + i).toList();
  }

  @Override
  Expr run(Optional<Expr> enable, List<Input> inputs) {
    unit.code.count(Workload.Kind.JUMP, 1);
    Footprint footprint =
        instance
            .map(ref -> unit.opaques.footprint(ref, true))
            .orElseGet(() -> new Footprint(unit, true));
    for (Input input : inputs) {
      // In text, nothing tells an input from an in-out.
      Optional<Ref> variable =
          input
              .value()
              .flatMap(Val::variable)
              .filter(ref -> input.inOut() && ref.constant() == null);
      variable.ifPresent(footprint::touch);
      input.value().ifPresent(unused -> footprint.pin(input.name()));
      input.value().ifPresent(value -> footprint.read(unit.opaques.span(value, origin)));
    }
    if (instance.isPresent() && instance.get().shape().form() instanceof Shape.Unknown form) {
      form.layout().fields().forEach(field -> footprint.pin("=>" + field.declaration().name()));
    }
    result = footprint.result();
    instance.ifPresent(
        ref -> unit.binding.learned.calledUnknown().add(Names.key(ref.shape().name())));
    Expr enabled = enable.orElse(Expr.TRUE);
    if (instance.filter(ref -> ref.shape().name().isEmpty()).isEmpty()) {
      unit.code.when(enabled, origin, () -> unit.opaques.emit(name, footprint, origin));
    }
    return enabled;
  }

  @Override
  Val result(String pin, boolean ifEnabled) {
    if (instance.isPresent() && !pin.isEmpty()) {
      return unit.access.read(unit.references.member(instance.get(), pin, origin));
    }
    if (instance.isPresent() && result instanceof Expr.Constant) {
      return unit.access.read(instance.get());
    }
    if (outputs.isEmpty() && isResult(pin, name.substring(name.indexOf(' ') + 1))) {
      outputs.put(Names.key(pin), Val.loose(result));
    }
    return outputs.computeIfAbsent(Names.key(pin), key -> further(pin));
  }

  /** The call's own statement has only one result, and no two outputs may be taken as equal. */
  private Val further(String pin) {
    Footprint footprint = new Footprint(unit, false);
    footprint.read(unit.opaques.span(Val.of(result), origin));
    Expr output = footprint.result();
    unit.opaques.emit("output " + pin + " of " + name, footprint, origin);
    return Val.loose(output);
  }
}
