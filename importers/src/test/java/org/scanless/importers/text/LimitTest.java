package org.scanless.importers.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanless.importers.text.Texts.codes;
import static org.scanless.importers.text.Texts.errors;
import static org.scanless.importers.text.Texts.load;
import static org.scanless.importers.text.Texts.program;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Program;
import org.scanless.model.source.Stmt;

class LimitTest {
  private static final int DEEP = 20_000;

  private static String numbered(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  /** F0 calls F1 so many times, and so on. */
  private static String calls(int depth, int times) {
    return numbered(
            depth,
            i ->
                "FUNCTION F"
                    + i
                    + " : INT "
                    + ("F" + i + " := F" + (i + 1) + "();").repeat(times)
                    + " END_FUNCTION")
        + (" FUNCTION F" + depth + " : INT END_FUNCTION ")
        + program("i : INT;", "i := F0();");
  }

  private static Map<String, String> tooLarge() {
    String big = "ARRAY[1..900000] OF BOOL;";
    return Map.ofEntries(
        Map.entry(
            "parentheses",
            program("i : INT;", "i := " + "(".repeat(DEEP) + "1" + ")".repeat(DEEP) + ";")),
        Map.entry("signs", program("i : INT;", "i := " + "-".repeat(DEEP) + "i;")),
        Map.entry("members", program("i : INT;", "i := i" + ".x".repeat(DEEP) + ";")),
        Map.entry(
            "statements",
            program("b : BOOL;", "IF b THEN ".repeat(DEEP) + "END_IF; ".repeat(DEEP))),
        Map.entry(
            "deferred",
            program("b : BOOL;", "LD b\n" + "AND( b\n".repeat(DEEP) + ")\n".repeat(DEEP))),
        Map.entry("types", program("a : " + "ARRAY[0..0] OF ".repeat(DEEP) + "INT;", "")),
        Map.entry(
            "aliases",
            "TYPE "
                + numbered(DEEP, i -> "T" + i + " : T" + (i + 1) + ";")
                + " END_TYPE "
                + program("a : T0;", "")),
        Map.entry("digits", program("i : INT;", "i := " + "9".repeat(DEEP) + ";")),
        Map.entry("words", program("i : INT;", "i := i" + "+i".repeat(300_000) + ";")),
        Map.entry("array", program("a : ARRAY[0..2000000000, 0..2000000000] OF INT;", "")),
        Map.entry("memory", program("a, b, c : " + big, "")),
        Map.entry("copies", program("a, b : ARRAY[1..1000] OF INT;", "a := b;".repeat(1001))),
        Map.entry("depth", calls(500, 1)),
        Map.entry("inlining", calls(40, 2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parentheses",
        "signs",
        "members",
        "statements",
        "deferred",
        "types",
        "aliases",
        "digits",
        "words",
        "array",
        "memory",
        "copies",
        "depth",
        "inlining"
      })
  void pastALimitIsRefused(String what) {
    assertEquals("program-limit", codes(errors(tooLarge().get(what))));
  }

  @Test
  void justWithinTheLimitsLoads() {
    assertEquals(101, load(calls(99, 1)).provenance().bodies().size());
    String nested =
        "IF b THEN ".repeat(200)
            + "b := "
            + "(b OR b AND NOT ".repeat(100)
            + "b"
            + ")".repeat(100)
            + ";"
            + "END_IF;".repeat(200);
    assertEquals(201, load(program("b : BOOL;", nested)).provenance().bodies().get(0).size());
  }

  @Test
  void longChainOfInstructionsStaysShallow() {
    Program program = load(program("b : BOOL;", "LD b\n" + "XOR b\n".repeat(50_000) + "ST b"));
    int deepest =
        Texts.body(program).stream()
            .mapToInt(
                statement -> statement instanceof Stmt.Assign assign ? depth(assign.value()) : 0)
            .max()
            .orElseThrow();
    assertTrue(deepest < Expr.MAX_DEPTH, "depth " + deepest);
  }

  private static int depth(Expr expr) {
    return expr instanceof Expr.Apply apply
        ? 1 + apply.operands().stream().mapToInt(LimitTest::depth).max().orElseThrow()
        : 0;
  }
}
