package org.scanless.model.source;

import java.util.List;

/**
 * One network of a drawing, to be shown to a person. It has no part in what the program means.
 *
 * @param rung its number, as in {@link Origin#rung}
 */
public record Diagram(int rung, List<Symbol> symbols) {
  /** What is drawn. */
  public enum Shape {
    CONTACT,
    COIL,
    BOX,
    VARIABLE
  }

  /**
   * One element.
   *
   * @param name its variable, expression or instance
   * @param mark what stands inside it: a box's type, or one of / P N S R
   * @param inputs a box's input pins; for any other element one without a name, or none
   */
  public record Symbol(Shape shape, String name, String mark, List<Pin> inputs) {}

  /** An input and its wires, which are ORed. */
  public record Pin(String name, List<Wire> wires) {}

  /** A wire from the symbol at this index, and from its pin of this name if it has several. */
  public record Wire(int from, String pin) {
    public static final int RAIL = -1;
  }
}
