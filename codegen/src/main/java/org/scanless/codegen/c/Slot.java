package org.scanless.codegen.c;

import org.scanless.model.value.Type;

/**
 * Where a value lies in the C state.
 *
 * @param shift its lowest bit within a word of the image, or -1 in any other array
 */
record Slot(Type type, String array, int index, int shift) {
  static final String IMAGE = "image";

  boolean isPacked() {
    return shift >= 0;
  }

  String member() {
    return array + "[" + index + "]";
  }

  /** An expression for its value; for a STRING, a pointer. */
  String load() {
    if (type == Type.STRING) {
      return "(plc->" + array + " + " + index + ")";
    }
    if (!isPacked()) {
      return "plc->" + member();
    }
    String field = "(plc->" + member() + " >> " + shift + ")";
    if (type.isFloat()) {
      return "plc_f" + type.width() + "_of((uint" + type.width() + "_t)" + field + ")";
    }
    return type == Type.BOOL ? term().value() : CText.cast(type, field);
  }

  CExpression term() {
    return isPacked() && type == Type.BOOL
        ? new CExpression("(unsigned)(plc->" + member() + " >> " + shift + ")", false, true)
        : CExpression.of(load());
  }

  /** A statement that stores a value. */
  String store(String value) {
    if (type == Type.STRING) {
      return "plc_text_copy(" + load() + ", " + value + ");";
    }
    String cell = "plc->" + member();
    if (!isPacked()) {
      return cell + " = " + value + ";";
    }
    String mask = CText.hex(-1L >>> (Long.SIZE - type.width()));
    return cell
        + " = plc_with_field("
        + cell
        + ", "
        + shift
        + ", "
        + mask
        + ", (uint64_t)"
        + CText.bits(type, value)
        + ");";
  }

  /** A condition: whether it holds something else than this value, bit for bit. */
  String differsFrom(String value) {
    return type == Type.STRING
        ? "!plc_equal_t(" + load() + ", " + value + ")"
        : CText.bits(type, load()) + " != " + CText.bits(type, value);
  }
}
