package org.scanless.codegen.engine.table;

/**
 * The fields of an entry that say when it holds.
 *
 * @param counter the CTR field
 * @param operand a mask or a number, unsigned
 */
public record Condition(Op op, int counter, long operand) {
  public static final long MAX_OPERAND = 0xFFFF_FFFFL;
  public static final Condition NEVER = new Condition(Op.NEVER, 0, 0);
  public static final Condition ALWAYS = new Condition(Op.COUNTER_AT_LEAST, 0, 0);

  public Condition {
    if (counter < 0 || counter >= Capacity.COUNTERS.size() || (operand & ~MAX_OPERAND) != 0) {
      throw new IllegalArgumentException("a counter or an operand is out of range");
    }
  }
}
