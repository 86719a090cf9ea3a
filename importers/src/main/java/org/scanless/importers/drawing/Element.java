package org.scanless.importers.drawing;

import java.util.List;
import java.util.Optional;
import org.scanless.importers.syntax.Snippet;

/**
 * One thing in a drawing, as the file gives it.
 *
 * @param order its executionOrderId, or 0
 * @param text the variable, expression, label or connector name; for a box, its type
 * @param mark how a contact reads its variable, or how a coil or variable box writes it
 * @param inputs a box's input and in-out pins as listed; else one pin without a name, or none
 * @param outputs likewise; a box's in-out pins are among them
 */
public record Element(
    Kind kind,
    long id,
    int line,
    double x,
    double y,
    long order,
    String text,
    Mark mark,
    List<Pin> inputs,
    List<Pin> outputs,
    Callee callee) {

  /** The kinds of element. */
  public enum Kind {
    LEFT_RAIL("left rail"),
    RIGHT_RAIL("right rail"),
    CONTACT("contact"),
    COIL("coil"),
    IN_VARIABLE("variable box"),
    OUT_VARIABLE("variable box"),
    IN_OUT_VARIABLE("variable box"),
    BOX("box"),
    CONNECTOR("connector"),
    CONTINUATION("continuation"),
    JUMP("jump to"),
    RETURN("return"),
    LABEL("label"),
    /** Starts a network in a CODESYS file. */
    TITLE("network title");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  /**
   * A connection point.
   *
   * @param wires what enters an input
   * @param expression what the pin itself reads or assigns, in place of a variable box; or ""
   */
  public record Pin(String name, Mark mark, List<Wire> wires, String expression, boolean inOut) {
    /** The only pin of an element that has nothing drawn on it. */
    public static final List<Pin> PLAIN = List.of(new Pin("", Mark.NONE, List.of(), "", false));
  }

  /** A wire from an element's localId, and from its pin of this name if it has several. */
  public record Wire(long from, String pin) {}

  /**
   * What a box calls, beside its type.
   *
   * @param instance "" for a function
   * @param code the ST of an EXECUTE box
   */
  public record Callee(String instance, Optional<Snippet> code) {
    /** For a function, and for all that is not a box. */
    public static final Callee NONE = new Callee("", Optional.empty());
  }

  /** As a user would name it, such as "coil Motor". */
  String describe() {
    String instance = callee.instance();
    return (kind.noun + " " + (instance.isEmpty() ? text : instance)).strip();
  }
}
