package org.scanless.edfg.minimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanless.edfg.Graphs;
import org.scanless.edfg.graph.Edges;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.value.Operator;

class LogicMinimizerTest {
  @ParameterizedTest
  @CsvSource({
    "(A AND B) OR (A AND C), 2",
    "(A OR B) AND (A OR C), 2",
    "(A AND B) OR (NOT A AND C) OR (B AND C), 3",
    "(A AND B AND C) OR (C AND NOT A AND B), 1",
    "(A OR B OR C) AND NOT B AND NOT A AND NOT C, 0",
    "A XOR B XOR C, 2"
  })
  void leavesTheFewestGates(String value, long fewest) {
    Graph graph = Graphs.of("Y := " + value + ";");
    assertEquals(fewest, gates(LogicMinimizer.minimize(graph)));
    assertEquals(table(graph), table(LogicMinimizer.minimize(graph)));
  }

  @Test
  void oneFunctionWrittenTwoWaysIsComputedOnce() {
    Graph graph =
        LogicMinimizer.minimize(
            Graphs.of("Y := A AND (B OR C); IF (C AND A) OR (B AND A) THEN K := N; END_IF;"));
    assertEquals(2, gates(graph));
  }

  @Test
  void keepsEveryTruthTableAndAddsNoGate() {
    Random random = new Random(1);
    long saved = 0;
    for (int i = 0; i < 150; i++) {
      String body = "M := " + formula(random, 2) + "; Y := " + formula(random, 4) + ";";
      Graph graph = Graphs.of(body);
      Graph minimal = LogicMinimizer.minimize(graph);
      assertEquals(table(graph), table(minimal), body);
      assertTrue(gates(minimal) <= gates(graph), body);
      saved += gates(graph) - gates(minimal);
    }
    assertTrue(saved > 150, "saved " + saved);
  }

  private static String formula(Random random, int depth) {
    String sign = random.nextInt(3) == 0 ? "NOT " : "";
    if (depth == 0) {
      return sign + "ABCM".charAt(random.nextInt(4));
    }
    String operator = List.of(" AND ", " OR ", " AND ", " OR ", " XOR ").get(random.nextInt(5));
    return sign + "(" + formula(random, depth - 1) + operator + formula(random, depth - 1) + ")";
  }

  private static long gates(Graph graph) {
    return IntStream.range(0, graph.size()).filter(id -> graph.node(id).isLogic()).count();
  }

  /** Y for all sixteen values of A, B, C and the old M, a bit each. */
  private static int table(Graph graph) {
    Map<String, Integer> columns = Map.of("A", 0xAAAA, "B", 0xCCCC, "C", 0xF0F0, "M", 0xFF00);
    int[] tables = new int[graph.size()];
    IntUnaryOperator on =
        edge -> tables[Edges.node(edge)] ^ (Edges.isComplemented(edge) ? 0xFFFF : 0);
    for (int id = 1; id < graph.size(); id++) {
      Node node = graph.node(id);
      if (node.kind() == Node.Kind.READ) {
        tables[id] = Objects.requireNonNull(columns.get(graph.roles().names().of(node.subject())));
      } else if (node.isLogic()) {
        int a = on.applyAsInt(node.operand(0));
        int b = on.applyAsInt(node.operand(1));
        tables[id] = node.is(Operator.AND) ? a & b : a ^ b;
      }
    }
    return on.applyAsInt(graph.node(Graphs.write(graph, "Y")).operand(0));
  }
}
