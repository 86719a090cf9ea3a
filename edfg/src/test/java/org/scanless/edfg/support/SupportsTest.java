package org.scanless.edfg.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanless.edfg.Graphs;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.role.Names;

class SupportsTest {
  private static final String HIDDEN_REDUNDANCY =
      "Y := (A AND B AND C) OR (A AND NOT B) OR (A AND NOT C);";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Y := (A AND B) OR (A AND NOT B); | A",
        HIDDEN_REDUNDANCY + " | A",
        "M := A XOR B; Y := (M XOR C) XOR B; | A C",
        "Y := (A OR Y) AND NOT B; | A B Y",
        "Y := (N > 3 AND A AND B) OR (A AND N <= 3) OR (A AND NOT B); | A",
        "Y := (A OR B) AND (NOT A OR C) AND NOT B AND NOT C; | ''",
        "T(IN := A, PT := T#1s); Y := T.Q AND B; | A B T"
      })
  void supportIsExact(String body, String names) {
    Graph graph = Graphs.of(body);
    Supports supports = Supports.of(graph);
    assertEquals(names, supportOfY(supports));
    assertTrue(supports.isExact(Graphs.write(graph, "Y")));
  }

  @Test
  void pastTheGateBudgetItIsStructuralAndSaysSo() {
    Graph graph = Graphs.of(HIDDEN_REDUNDANCY);
    Supports supports = Supports.of(graph, new ConeAnalysis.Limits(2, 2, 100, 1000));
    assertEquals("A B C", supportOfY(supports));
    assertFalse(supports.isExact(Graphs.write(graph, "Y")));
  }

  @Test
  void pastTheNodeBudgetItIsStructuralAndSaysSo() {
    // The middle bit of a product has an exponential BDD in every order of its variables.
    int bits = 13;
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < bits; i++) {
      body.append("carry := FALSE;");
      for (int j = 0; i + j < bits; j++) {
        body.append(
            "term := a[%1$d] AND b[%2$d]; old := sum[%3$d]; sum[%3$d] := old XOR term XOR carry; carry := (old AND term) OR (carry AND (old XOR term));\n"
                .formatted(i, j, i + j));
      }
    }
    Graph graph =
        Graphs.ofProgram(
            "PROGRAM P VAR_INPUT a, b : ARRAY[0..12] OF BOOL; END_VAR VAR_OUTPUT Y : BOOL; END_VAR"
                + " VAR_TEMP sum : ARRAY[0..12] OF BOOL; carry, term, old : BOOL; END_VAR\n"
                + body
                + "Y := sum[12]; END_PROGRAM");
    Supports supports =
        Supports.of(graph, new ConeAnalysis.Limits(100_000, 100_000, 10_000_000, 20_000));
    assertFalse(supports.isExact(Graphs.write(graph, "Y")));
    assertEquals(2 * bits, supportOfY(supports).split(" ", -1).length);
  }

  @Test
  void randomLogicMatchesItsTruthTable() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Formula formula = Formula.random(random, 4);
      String expected =
          IntStream.range(0, 3)
              .filter(
                  v ->
                      IntStream.range(0, 8)
                          .anyMatch(row -> formula.at(row) != formula.at(row ^ (1 << v))))
              .mapToObj(v -> "ABC".substring(v, v + 1))
              .collect(Collectors.joining(" "));
      assertEquals(
          expected, supportOfY(Supports.of(Graphs.of("Y := " + formula.text + ";"))), formula.text);
    }
  }

  /** An expression in A, B and C with its truth table, one bit a row. */
  private record Formula(String text, int table) {
    static Formula random(Random random, int depth) {
      if (depth == 0) {
        int v = random.nextInt(3);
        return new Formula("ABC".substring(v, v + 1), new int[] {0xAA, 0xCC, 0xF0}[v]);
      }
      Formula a = random(random, depth - 1);
      Formula b = random(random, random.nextInt(depth));
      return switch (random.nextInt(4)) {
        case 0 -> new Formula("(" + a.text + " AND " + b.text + ")", a.table & b.table);
        case 1 -> new Formula("(" + a.text + " OR NOT " + b.text + ")", a.table | ~b.table);
        case 2 -> new Formula("(" + a.text + " XOR " + b.text + ")", a.table ^ b.table);
        default -> new Formula("(NOT " + a.text + " AND " + b.text + ")", ~a.table & b.table);
      };
    }

    boolean at(int row) {
      return (table >> row & 1) == 1;
    }
  }

  private static String supportOfY(Supports supports) {
    Graph graph = supports.graph();
    BitSet wanted = new BitSet();
    wanted.set(Graphs.write(graph, "Y"));
    Names names = graph.roles().names();
    return Arrays.stream(supports.smallestKeys(wanted, 256, id -> id).get(Graphs.write(graph, "Y")))
        .mapToObj(graph::node)
        .map(
            node ->
                node.kind() == Node.Kind.READ
                    ? names.of(node.subject())
                    : names.ofTimer(node.subject()))
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
