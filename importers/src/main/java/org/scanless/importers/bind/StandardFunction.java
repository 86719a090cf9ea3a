package org.scanless.importers.bind;

import java.util.List;
import java.util.function.Function;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.diagnostic.Wording;

/**
 * A standard function's pins and meaning.
 *
 * @param name without the type of a typed form such as ADD_INT
 * @param pins the inputs that every call has
 * @param extensible whether further inputs may follow, numbered on from the last one
 */
record StandardFunction(
    String name,
    List<String> pins,
    boolean extensible,
    Function<List<BoundValue>, BoundValue> rule) {

  /** The usual pins of a function with one input, and with two. */
  static final List<String> ONE = List.of("IN");

  static final List<String> TWO = List.of("IN1", "IN2");

  /** The name of the input at this position. */
  String pin(int position) {
    int last = pins.size() - 1;
    return position <= last
        ? pins.get(position)
        : "IN" + (pins.get(last).charAt(2) - '0' + position - last);
  }

  void checkCount(int count, Origin origin) {
    if (count < pins.size() || (count > pins.size() && !extensible)) {
      throw ImportCode.BAD_CALL.error(
          origin,
          name
              + " takes "
              + (extensible ? "at least " : "")
              + Wording.count(pins.size(), "input")
              + ", but gets "
              + count,
          "give it " + String.join(", ", pins));
    }
  }
}
