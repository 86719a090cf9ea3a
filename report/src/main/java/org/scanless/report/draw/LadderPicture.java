package org.scanless.report.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.source.Diagram;

/** Draws one network as ladder. */
public final class LadderPicture {
  private static final int ROW = 38;
  private static final int TOP = 26;
  private static final int RAIL = 2;
  private static final int GAP = 28;
  private static final int LETTER = 7;
  private static final int MAX_NAME = 40;

  private final List<Diagram.Symbol> symbols;
  private final LadderLayout layout;
  private final int[] left;
  private final Svg svg = new Svg();

  private LadderPicture(Diagram diagram) {
    symbols = diagram.symbols();
    layout = new LadderLayout(diagram);
    left = new int[Arrays.stream(layout.column).max().orElse(0) + 2];
    for (int i = 0; i < symbols.size(); i++) {
      Diagram.Symbol symbol = symbols.get(i);
      int widestPin = symbol.inputs().stream().mapToInt(pin -> pin.name().length()).max().orElse(0);
      int letters =
          Math.min(
              MAX_NAME,
              Math.max(widestPin + 2, Math.max(symbol.name().length(), symbol.mark().length())));
      left[layout.column[i] + 1] =
          Math.max(
              left[layout.column[i] + 1],
              GAP + Math.max(symbol.shape() == Diagram.Shape.BOX ? 96 : 40, LETTER * letters + 8));
    }
    left[0] = RAIL + GAP / 2;
    for (int column = 1; column < left.length; column++) {
      left[column] += left[column - 1];
    }
  }

  public static String of(Diagram diagram) {
    return new LadderPicture(PinLabels.fold(diagram)).draw();
  }

  private String draw() {
    int height = TOP + layout.rows() * ROW - 14;
    svg.line(RAIL, 4, "V" + height);
    for (int i = 0; i < symbols.size(); i++) {
      symbol(i);
      wires(i);
    }
    return svg.print(left[left.length - 1], height + 2);
  }

  private void symbol(int index) {
    Diagram.Symbol symbol = symbols.get(index);
    int from = left[layout.column[index]];
    int to = right(index);
    int x = (from + to) / 2;
    int y = y(layout.row[index]);
    String name = Svg.clip(symbol.name(), MAX_NAME);
    switch (symbol.shape()) {
      case CONTACT -> svg.line(from, y, "H" + (x - 7) + "m0-7v14m14 0v-14m0 7H" + to);
      case COIL -> svg.line(from, y, "H" + (x - 9) + "m4-7q-8 7 0 14m10 0q8-7 0-14m4 7H" + to);
      case VARIABLE -> svg.box("v", from, y - 9, to - from, 18);
      case BOX -> {
        svg.box("b", from, y - 14, to - from, ROW * (layout.height(index) - 1) + 30);
        for (int pin = 0; pin < symbol.inputs().size(); pin++) {
          svg.text(
              "l",
              from + 3,
              y(layout.pinRow(index, pin)) + (pin == 0 ? 10 : 3),
              Svg.clip(symbol.inputs().get(pin).name(), MAX_NAME));
        }
        for (int pin = 0; pin < layout.outputs(index).size(); pin++) {
          svg.text(
              "r",
              to - 3,
              y(layout.pinRow(index, pin)) + (pin == 0 ? 10 : 3),
              Svg.clip(layout.outputs(index).get(pin), 8));
        }
      }
    }
    if (symbol.shape() == Diagram.Shape.VARIABLE) {
      svg.text("", x, y + 4, Svg.clip(PinLabels.label(symbol), MAX_NAME));
    } else {
      boolean box = symbol.shape() == Diagram.Shape.BOX;
      svg.text("", x, y - (box ? 17 : 11), name);
      svg.text("", x, y + (box ? -2 : 4), Svg.clip(symbol.mark(), MAX_NAME));
    }
  }

  /**
   * A wire leaves along its source's row and turns just before its end, where branches join. One
   * that would run through a symbol there passes between the rows instead.
   */
  private void wires(int index) {
    List<Diagram.Pin> pins = symbols.get(index).inputs();
    int end = left[layout.column[index]];
    for (int pin = 0; pin < pins.size(); pin++) {
      int row = layout.pinRow(index, pin);
      // Wires into different pins, or different rows, turn at different places.
      int turn = end - GAP / 2 + 8 - 4 * (row % 5);
      for (Diagram.Wire wire : pins.get(pin).wires()) {
        boolean rail = wire.from() == Diagram.Wire.RAIL;
        int after = rail ? -1 : layout.column[wire.from()];
        int start = rail ? RAIL : right(wire.from());
        int along =
            rail
                ? row
                : layout.pinRow(wire.from(), layout.outputs(wire.from()).indexOf(wire.pin()));
        String detour = isClear(along, after, layout.column[index]) ? "" : "h5v" + (ROW / 2 - 3);
        svg.line(
            start,
            y(along),
            detour
                + (y(along) == y(row) && detour.isEmpty() ? "" : "H" + turn + "V" + y(row))
                + "H"
                + end);
      }
    }
  }

  private boolean isClear(int row, int after, int before) {
    return after < before
        && IntStream.range(0, symbols.size())
            .noneMatch(
                i ->
                    layout.column[i] > after
                        && layout.column[i] < before
                        && row >= layout.row[i]
                        && row < layout.row[i] + layout.height(i));
  }

  private int right(int index) {
    return left[layout.column[index] + 1] - GAP;
  }

  private static int y(int row) {
    return TOP + row * ROW;
  }
}
