package org.scanless.report.draw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.source.Diagram;

/** Gives each symbol of a network a column and a row, from its wires alone. */
final class LadderLayout {
  private static final int UNPLACED = -1;

  final int[] column;
  final int[] row;
  private final List<Diagram.Symbol> symbols;
  private int rows;

  LadderLayout(Diagram diagram) {
    symbols = diagram.symbols();
    column = new int[symbols.size()];
    row = new int[symbols.size()];
    Arrays.fill(column, UNPLACED);
    BitSet feeds = new BitSet();
    symbols.forEach(
        symbol ->
            symbol
                .inputs()
                .forEach(
                    pin ->
                        pin.wires().stream()
                            .filter(wire -> wire.from() >= 0)
                            .forEach(wire -> feeds.set(wire.from()))));
    // Ends first; what remains is in a cycle.
    IntStream.concat(
            IntStream.range(0, symbols.size()).filter(i -> !feeds.get(i)),
            IntStream.range(0, symbols.size()))
        .forEach(
            i -> {
              if (column[i] == UNPLACED) {
                place(i, rows);
              }
            });
    for (int user = 0; user < symbols.size(); user++) {
      pullVariablesTo(user);
    }
  }

  int rows() {
    return rows;
  }

  /** The row of each of a symbol's input pins. */
  int pinRow(int symbol, int pin) {
    return row[symbol] + pin;
  }

  /** Puts a symbol in a free row, its first source in the same one, and the others below. */
  private void place(int index, int at) {
    Diagram.Symbol symbol = symbols.get(index);
    column[index] = 0;
    row[index] = at;
    rows = Math.max(rows, at + 1);
    int deepest = -1;
    for (int pin = 0; pin < symbol.inputs().size(); pin++) {
      boolean first = pin == 0;
      for (Diagram.Wire wire : symbol.inputs().get(pin).wires()) {
        if (wire.from() != Diagram.Wire.RAIL) {
          if (column[wire.from()] == UNPLACED) {
            place(wire.from(), first ? at : Math.max(rows, at + pin));
          }
          deepest = Math.max(deepest, column[wire.from()]);
        }
        first = false;
      }
    }
    column[index] = deepest + 1;
    rows = Math.max(rows, at + symbol.inputs().size());
  }

  /** A variable that feeds only one pin stands right before it. */
  private void pullVariablesTo(int user) {
    for (Diagram.Pin pin : symbols.get(user).inputs()) {
      for (Diagram.Wire wire : pin.wires()) {
        if (wire.from() >= 0
            && symbols.get(wire.from()).inputs().isEmpty()
            && users(wire.from()) == 1) {
          column[wire.from()] = Math.max(0, column[user] - 1);
        }
      }
    }
  }

  private long users(int source) {
    return symbols.stream()
        .flatMap(symbol -> symbol.inputs().stream())
        .flatMap(pin -> pin.wires().stream())
        .filter(wire -> wire.from() == source)
        .count();
  }
}
