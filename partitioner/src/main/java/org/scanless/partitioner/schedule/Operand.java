package org.scanless.partitioner.schedule;

import java.util.List;
import org.scanless.model.source.Timer;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/** What an instruction works on. */
public sealed interface Operand {
  /** The type of its value, given the schedule's cells. */
  Type type(List<Cell> cells);

  default boolean isCell(Cell.Kind kind, List<Cell> cells) {
    return this instanceof Memory memory && cells.get(memory.cell()).kind() == kind;
  }

  /** The cell at this index of {@link Schedule#cells}. */
  record Memory(int cell) implements Operand {
    @Override
    public Type type(List<Cell> cells) {
      return cells.get(cell).type();
    }
  }

  /** A constant. */
  record Literal(Value value) implements Operand {
    @Override
    public Type type(List<Cell> cells) {
      return value.type();
    }
  }

  /** A timer's IN, PT, Q or ET, by its offset in {@link Timer}. */
  record Pin(int timer, int pin) implements Operand {
    @Override
    public Type type(List<Cell> cells) {
      return pin == Timer.PT || pin == Timer.ET ? Type.TIME : Type.BOOL;
    }
  }
}
