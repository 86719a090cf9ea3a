package org.scanless.partitioner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanless.edfg.lower.Lowering;
import org.scanless.importers.ImportOptions;
import org.scanless.importers.Importer;
import org.scanless.model.role.RoleOptions;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Operand;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;

/**
 * The shape of generated code. The random programs of the command line's tests judge its behaviour.
 */
class CyclicCodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IF A AND B THEN X := TRUE; Y := TRUE; Z := FALSE; END_IF; | LOAD A, AND B, SET X, SET Y, RESET Z
          IF X AND A THEN Y := TRUE; X := FALSE; END_IF;            | LOAD X, AND A, SET Y, RESET X
          X := A AND B; Y := NOT X;                                 | LOAD A, AND B, STORE X, STOREN Y
          X := (A AND NOT B) OR (B AND NOT A);                      | LOAD A, XOR B, STORE X
          X := (A AND B) OR (NOT A AND C);                          | LOAD A, SEL C B, STORE X
          IF A THEN K := N; END_IF;                                 | LOAD A, SEL K N, STORE K
          IF A THEN K := K + 1; L := N; END_IF;                     | LOAD A, JUMPN, LOAD K, ADD INT#1, STORE K, LOAD N, STORE L, LABEL
          X := (A OR B) AND (NOT C OR NOT D);                       | LOAD A, OR B, ANDN( C, AND D, CLOSE, STORE X
          """)
  void isAsShortAsByHand(String body, String expected) {
    assertEquals(expected, listing(compile(body)));
  }

  @Test
  void aLatchThatIsReadBetweenItsCoilsChangesInPlace() {
    assertEquals(
        "LOAD A, SET X, LOAD X, AND B, STORE Y, LOAD C, RESET X",
        listing(
            compile("IF A THEN X := TRUE; END_IF; Y := X AND B; IF C THEN X := FALSE; END_IF;")));
  }

  @Test
  void aReaderOfTheOldValueGoesFirstAndNeedsNoCopy() {
    assertEquals("LOAD K, STORE L, LOAD N, STORE K", listing(compile("I := K; K := N; L := I;")));
  }

  @Test
  void aSwapSavesOneCopy() {
    assertEquals(
        "LOAD K, STORE t0, LOAD L, STORE K, LOAD t0, STORE L",
        listing(compile("I := K; K := L; L := I;")));
  }

  @Test
  void temporariesShareACellUnlessTheirLivesOverlap() {
    assertEquals(1, temporaries("K := MAX(K, N + 1); L := MAX(L, N + 2);"));
    assertEquals(2, temporaries("K := SEL(A, N + 1, N + 2); L := SEL(B, N + 3, N + 4);"));
  }

  private static int temporaries(String body) {
    return compile(body).cellsOf(Cell.Kind.TEMPORARY).size();
  }

  private static Schedule compile(String body) {
    Program program =
        Importer.loadText(
            "test.st",
            "PROGRAM P VAR_INPUT A, B, C, D : BOOL; N : INT; END_VAR VAR I : INT; END_VAR"
                + " VAR_OUTPUT X, Y, Z : BOOL; K, L : INT; END_VAR "
                + body
                + " END_PROGRAM",
            ImportOptions.DEFAULT);
    return Partitioner.cyclic(
        Lowering.lower(program, Roles.of(program, RoleOptions.NONE)), Target.G64);
  }

  private static String listing(Schedule schedule) {
    return schedule.blocks().stream()
        .flatMap(block -> block.instructions().stream())
        .map(
            each ->
                each.operation()
                        .map(operation -> operation.operator().name())
                        .orElse(each.opcode().name())
                    + (each.negated() ? "N" : "")
                    + (each.opcode() == Instruction.Opcode.OPEN ? "(" : "")
                    + each.operands().stream()
                        .map(operand -> " " + name(operand, schedule))
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(", "));
  }

  private static String name(Operand operand, Schedule schedule) {
    if (operand instanceof Operand.Literal literal) {
      return literal.value().toString();
    }
    Cell cell = schedule.cells().get(((Operand.Memory) operand).cell());
    return cell.kind() == Cell.Kind.VARIABLE
        ? schedule.graph().roles().names().of(cell.subject())
        : "t" + cell.subject();
  }
}
