package org.scanless.codegen.il;

import java.util.Map;
import org.scanless.model.value.Operator;

/** How ST spells the operators that stand between their operands. */
public final class StOperators {
  public static final Map<Operator, String> INFIX =
      Map.ofEntries(
          Map.entry(Operator.AND, "AND"),
          Map.entry(Operator.OR, "OR"),
          Map.entry(Operator.XOR, "XOR"),
          Map.entry(Operator.ADD, "+"),
          Map.entry(Operator.SUB, "-"),
          Map.entry(Operator.MUL, "*"),
          Map.entry(Operator.DIV, "/"),
          Map.entry(Operator.MOD, "MOD"),
          Map.entry(Operator.EQ, "="),
          Map.entry(Operator.NE, "<>"),
          Map.entry(Operator.LT, "<"),
          Map.entry(Operator.LE, "<="),
          Map.entry(Operator.GT, ">"),
          Map.entry(Operator.GE, ">="));

  private StOperators() {}
}
