package org.scanless.model.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out from the rules in docs/dialects.md. */
class OperatorTest {
  @ParameterizedTest
  @CsvSource({
    "ADD, INT, 32767, 1, -32768",
    "SUB, USINT, 0, 1, 255",
    "MUL, SINT, 16, 16, 0",
    "DIV, INT, -7, 2, -3",
    "DIV, INT, 7, 0, 0",
    "DIV, DINT, -2147483648, -1, -2147483648",
    "DIV, ULINT, -2, 2, 9223372036854775807",
    "MOD, INT, -7, 2, -1",
    "MOD, INT, 7, -2, 1",
    "MOD, UINT, 7, 0, 0",
    "MAX, ULINT, -1, 5, -1",
    "MIN, LINT, -1, 5, -1",
    "XOR, BYTE, 15, 255, 240"
  })
  void wholeNumbersWrapAndCutTowardsZero(
      Operator operator, Type type, long a, long b, long result) {
    assertEquals(
        result, operator.apply(type, List.of(Value.of(type, a), Value.of(type, b))).bits());
  }

  @ParameterizedTest
  @CsvSource({
    "SHL, 129, 1, 2",
    "SHR, 129, 1, 64",
    "SHL, 1, 8, 0",
    "SHR, 255, 64, 0",
    "ROL, 129, 1, 3",
    "ROR, 129, 9, 192"
  })
  void shiftsStayWithinTheWidth(Operator operator, long bits, long count, long result) {
    assertEquals(
        result,
        operator
            .apply(Type.BYTE, List.of(Value.of(Type.BYTE, bits), Value.of(Type.INT, count)))
            .bits());
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0",
    "1.5, 2",
    "2.5, 2",
    "-2.5, -2",
    "2.51, 3",
    "32768.0, -32768",
    "NaN, 0",
    "Infinity, 0"
  })
  void realRoundsToEvenThenWraps(double number, long whole) {
    assertEquals(Value.of(Type.INT, whole), convert(Value.ofFloat(Type.REAL, number), Type.INT));
  }

  @Test
  void conversionsKeepUnitsAndSigns() {
    assertEquals(Value.of(Type.DINT, 1), convert(Value.of(Type.TIME, 1_900_000), Type.DINT));
    assertEquals(Value.of(Type.TIME, 3_000_000), convert(Value.of(Type.INT, 3), Type.TIME));
    assertEquals(Value.ofFloat(Type.LREAL, 0x1p64), convert(Value.of(Type.ULINT, -1), Type.LREAL));
    assertEquals(Value.TRUE, convert(Value.of(Type.WORD, 2), Type.BOOL));
    assertEquals(Value.FALSE, convert(Value.ofFloat(Type.REAL, -0.0), Type.BOOL));
  }

  @Test
  void realIsSinglePrecisionAndNanIsUnordered() {
    Value large = Value.ofFloat(Type.REAL, 16_777_216);
    assertEquals(large, Operator.ADD.apply(Type.REAL, List.of(large, Value.ofFloat(Type.REAL, 1))));
    List<Value> nans = Collections.nCopies(2, Value.ofFloat(Type.REAL, Double.NaN));
    for (Operator operator :
        List.of(Operator.EQ, Operator.LT, Operator.LE, Operator.GT, Operator.GE, Operator.NE)) {
      assertEquals(Value.of(operator == Operator.NE), operator.apply(Type.BOOL, nans));
    }
  }

  @Test
  void literalsAreStandardAndTextStaysText() {
    assertEquals("T#1.5ms", Value.of(Type.TIME, 1_500_000).toString());
    assertEquals("WORD#16#FF", Value.of(Type.WORD, 255).toString());
    assertEquals("DT#1970-01-02-00:00:01", Value.of(Type.DT, 86_401_000_000_000L).toString());
    assertEquals("'a$'$$$0A'", Value.ofText("a'$\n").toString());
  }

  private static Value convert(Value value, Type type) {
    return Operator.CONVERT.apply(type, List.of(value));
  }
}
