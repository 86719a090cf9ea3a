package org.scanless.partitioner.schedule;

import org.scanless.model.value.Value;

/** What an instruction works on. */
public sealed interface Operand {
  /** The cell at this index of {@link Schedule#cells}. */
  record Memory(int cell) implements Operand {}

  /** A constant. */
  record Literal(Value value) implements Operand {}

  /** A timer's IN, PT, Q or ET, by its offset in {@link Timer}. */
  record Pin(int timer, int pin) implements Operand {}
}
