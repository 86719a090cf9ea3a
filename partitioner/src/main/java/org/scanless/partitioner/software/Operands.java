package org.scanless.partitioner.software;

import java.util.List;
import org.scanless.model.source.Timer;
import org.scanless.model.value.Type;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Operand;

/** Facts about the operands of instructions. */
public final class Operands {
  private Operands() {}

  public static Type type(Operand operand, List<Cell> cells) {
    if (operand instanceof Operand.Memory memory) {
      return cells.get(memory.cell()).type();
    }
    if (operand instanceof Operand.Pin pin) {
      return pin.pin() == Timer.PT || pin.pin() == Timer.ET ? Type.TIME : Type.BOOL;
    }
    return ((Operand.Literal) operand).value().type();
  }

  public static boolean isCell(Operand operand, Cell.Kind kind, List<Cell> cells) {
    return operand instanceof Operand.Memory memory && cells.get(memory.cell()).kind() == kind;
  }

  /** Code cannot tell 0.0 from -0.0 by comparing, and comparing strings is slow. */
  static boolean canWatch(Type type) {
    return !type.isFloat() && type != Type.STRING;
  }
}
