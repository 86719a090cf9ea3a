package org.scanless.edfg.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanless.edfg.Graphs;

class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Y := A AND (A OR B);                    | Y := A;
          Y := (A AND B) OR (A AND NOT B);        | Y := A;
          Y := A AND B AND NOT A;                 | Y := FALSE;
          Y := (A AND NOT B) OR (NOT A AND B);    | Y := A XOR B;
          Y := (A AND B) OR (NOT A AND NOT B);    | Y := NOT (A XOR B);
          Y := N >= N;                            | Y := TRUE;
          K := (N + 0) * 1 / 1;                   | K := N;
          K := N - N;                             | K := 0;
          K := -(-N);                             | K := N;
          K := MAX(N, MIN(N, N));                 | K := N;
          K := DINT_TO_INT(INT_TO_DINT(N));       | K := N;
          K := WORD_TO_INT(INT_TO_WORD(N) AND INT_TO_WORD(N)); | K := N;
          K := WORD_TO_INT(INT_TO_WORD(N) XOR INT_TO_WORD(N)); | K := 0;
          K := SEL(A, SEL(A, 1, 2), N);           | K := SEL(A, 1, N);
          """)
  void givesTheGraphOfTheSimplerForm(String written, String simpler) {
    assertEquals(Graphs.of(simpler).toString(), Graphs.of(written).toString());
  }

  /** -0.0 and NaN would tell each of these from its seeming equal. */
  @ParameterizedTest
  @CsvSource({"R + 0.0, ADD", "R - R, SUB", "R * 0.0, MUL", "R / R, DIV"})
  void leavesRealArithmeticAlone(String value, String operator) {
    Graph graph =
        Graphs.ofProgram(
            "PROGRAM P VAR_INPUT R : LREAL; END_VAR VAR_OUTPUT Q : LREAL; END_VAR Q := "
                + value
                + "; END_PROGRAM");
    assertTrue(graph.toString().contains(operator + ":LREAL"), graph.toString());
  }
}
