package org.scanless.report.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.source.Diagram;

/** Writes a box's plain variables beside its pins, which saves a wire and a symbol for each. */
final class PinLabels {
  private PinLabels() {}

  static Diagram fold(Diagram diagram) {
    List<Diagram.Symbol> symbols = diagram.symbols();
    int[] users = new int[symbols.size()];
    symbols.forEach(
        symbol ->
            symbol
                .inputs()
                .forEach(
                    pin ->
                        pin.wires().stream()
                            .filter(wire -> wire.from() >= 0)
                            .forEach(wire -> users[wire.from()]++)));
    List<List<Diagram.Pin>> pins =
        symbols.stream()
            .<List<Diagram.Pin>>map(symbol -> new ArrayList<>(symbol.inputs()))
            .toList();
    BitSet folded = new BitSet();
    for (int user = 0; user < symbols.size(); user++) {
      for (int p = 0; p < symbols.get(user).inputs().size(); p++) {
        Diagram.Pin pin = symbols.get(user).inputs().get(p);
        int source = pin.wires().size() == 1 ? pin.wires().get(0).from() : Diagram.Wire.RAIL;
        if (source >= 0
            && isBox(symbols.get(user))
            && isVariable(symbols.get(source))
            && symbols.get(source).inputs().isEmpty()
            && users[source] == 1) {
          pins.get(user)
              .set(
                  p,
                  new Diagram.Pin(
                      pin.name()
                          + " := "
                          + (pin.wires().get(0).pin() + " " + label(symbols.get(source))).strip(),
                      List.of()));
          folded.set(source);
        } else if (source >= 0
            && isBox(symbols.get(source))
            && isVariable(symbols.get(user))
            && users[user] == 0) {
          pins.get(source)
              .add(
                  new Diagram.Pin(
                      (pin.wires().get(0).pin() + " => " + label(symbols.get(user))).strip(),
                      List.of()));
          folded.set(user);
        }
      }
    }
    return new Diagram(
        diagram.rung(),
        IntStream.range(0, symbols.size())
            .filter(i -> !folded.get(i))
            .mapToObj(i -> withPins(symbols.get(i), pins.get(i), folded))
            .toList());
  }

  private static Diagram.Symbol withPins(
      Diagram.Symbol symbol, List<Diagram.Pin> pins, BitSet folded) {
    return new Diagram.Symbol(
        symbol.shape(),
        symbol.name(),
        symbol.mark(),
        pins.stream()
            .map(pin -> new Diagram.Pin(pin.name(), renumbered(pin.wires(), folded)))
            .toList());
  }

  /** Wires name their sources by index, and the folded symbols no longer have one. */
  private static List<Diagram.Wire> renumbered(List<Diagram.Wire> wires, BitSet folded) {
    return wires.stream()
        .map(
            wire ->
                wire.from() < 0
                    ? wire
                    : new Diagram.Wire(
                        wire.from() - folded.get(0, wire.from()).cardinality(), wire.pin()))
        .toList();
  }

  static String label(Diagram.Symbol variable) {
    return (variable.mark() + " " + variable.name()).strip();
  }

  private static boolean isBox(Diagram.Symbol symbol) {
    return symbol.shape() == Diagram.Shape.BOX;
  }

  private static boolean isVariable(Diagram.Symbol symbol) {
    return symbol.shape() == Diagram.Shape.VARIABLE;
  }
}
