package org.scanless.importers.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Folding;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;

/** The standard functions on strings, for one place in a program. */
final class StringFunctions {
  private final StandardFunctions functions;
  private final BodyContext context;
  private final Origin origin;

  StringFunctions(StandardFunctions functions, BodyContext context, Origin origin) {
    this.functions = functions;
    this.context = context;
    this.origin = origin;
  }

  /** The function of this upper-case name; null if it is not one of these. */
  @Nullable StandardFunction named(String name) {
    return switch (name) {
      case "LEN" ->
          functions.fixed(
              name,
              StandardFunction.ONE,
              in -> context.operations.counted(Operator.LEN, Type.INT, origin, text(in, 0)));
      case "FIND" ->
          functions.fixed(
              name,
              StandardFunction.TWO,
              in ->
                  context.operations.counted(
                      Operator.FIND, Type.INT, origin, text(in, 0), text(in, 1)));
      case "LEFT", "RIGHT" ->
          functions.fixed(
              name,
              List.of("IN", "L"),
              in -> BoundValue.of(Exprs.binary(Operator.valueOf(name), text(in, 0), count(in, 1))));
      case "MID" ->
          functions.fixed(
              name,
              List.of("IN", "L", "P"),
              in ->
                  BoundValue.of(
                      Folding.apply(
                          Operator.MID, Type.STRING, text(in, 0), count(in, 1), count(in, 2))));
      case "CONCAT" ->
          functions.folded(
              name,
              true,
              (a, b) ->
                  BoundValue.of(
                      Exprs.binary(Operator.CONCAT, text(List.of(a), 0), text(List.of(b), 0))));
      case "INSERT" ->
          functions.fixed(
              name,
              List.of("IN1", "IN2", "P"),
              in -> spliced(text(in, 0), text(in, 1), Exprs.zero(Type.DINT), count(in, 2), 0));
      case "DELETE" ->
          functions.fixed(
              name,
              List.of("IN", "L", "P"),
              in -> spliced(text(in, 0), Exprs.zero(Type.STRING), count(in, 1), count(in, 2), 1));
      case "REPLACE" ->
          functions.fixed(
              name,
              List.of("IN1", "IN2", "L", "P"),
              in -> spliced(text(in, 0), text(in, 1), count(in, 2), count(in, 3), 1));
      default -> null;
    };
  }

  private Expr text(List<BoundValue> inputs, int position) {
    return context.coercion.to(inputs.get(position), Type.STRING, origin);
  }

  private Expr count(List<BoundValue> inputs, int position) {
    return context.coercion.toInteger(inputs.get(position), origin);
  }

  /** The text with {@code length} characters replaced, after the first {@code position - back}. */
  private BoundValue spliced(Expr whole, Expr insert, Expr length, Expr position, int back) {
    Expr text = context.code.share(whole, origin);
    Expr zero = Exprs.zero(Type.DINT);
    Expr before =
        Exprs.binary(
            Operator.SUB, Exprs.convert(position, Type.DINT), Exprs.constant(Type.DINT, back));
    Expr kept = context.code.hold(Exprs.binary(Operator.MAX, before, zero), origin);
    Expr used =
        Exprs.binary(
            Operator.ADD, kept, Exprs.binary(Operator.MAX, Exprs.convert(length, Type.DINT), zero));
    Expr tail =
        Exprs.binary(
            Operator.RIGHT,
            text,
            Exprs.binary(Operator.SUB, Folding.apply(Operator.LEN, Type.DINT, text), used));
    return BoundValue.of(
        Exprs.binary(
            Operator.CONCAT,
            Exprs.binary(Operator.CONCAT, Exprs.binary(Operator.LEFT, text, kept), insert),
            tail));
  }
}
