package org.scanless.partitioner.software;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.source.Timer;
import org.scanless.model.source.Workload;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Instruction.Opcode;
import org.scanless.partitioner.schedule.Operand;

/**
 * The code that skips a block when running it would change nothing. Correctness rests on this class
 * alone, and it looks only at the block's instructions.
 *
 * <p>A block's stores are a function of the cells that it reads before it writes them, and of its
 * timers. So a run changes nothing if those cells hold what they held when the last run began, none
 * of its timers runs, and nothing else has overwritten its stores. The test compares the cells that
 * others write with copies. The block's own state and timers change only in a run, so the run ends
 * by noting in a flag whether they call for another. That flag starts TRUE, for the first scan.
 */
final class ChangeDetection {
  private final Graph graph;
  private final Block block;
  private final List<Cell> cells;
  private final Set<Operand> watched = new LinkedHashSet<>();
  private final Set<Operand> state = new LinkedHashSet<>();
  private final Set<Integer> timers = new LinkedHashSet<>();

  private ChangeDetection(Graph graph, Block block, List<Cell> cells) {
    this.graph = graph;
    this.block = block;
    this.cells = cells;
  }

  /** Empty if no test could tell that the block may be skipped. */
  static Optional<ChangeDetection> of(
      Graph graph, Block block, List<Cell> cells, BitSet sharedTimers) {
    ChangeDetection test = new ChangeDetection(graph, block, cells);
    test.findCells();
    boolean possible =
        test.timers.stream().noneMatch(sharedTimers::get)
            && Stream.concat(test.watched.stream(), test.state.stream())
                .allMatch(operand -> canWatch(operand.type(cells)));
    return possible ? Optional.of(test) : Optional.empty();
  }

  /**
   * The timers with a second call, in this program or in another. One call cannot be skipped alone.
   */
  static BitSet sharedTimers(Graph graph) {
    BitSet shared = new BitSet();
    for (int id : graph.all(Node.Kind.TIMER)) {
      Node call = graph.node(id);
      int output = graph.program().timers().get(call.subject()).base() + Timer.Q;
      if (call.isRepeatedCall() || graph.roles().isWritableFromOutside(output)) {
        shared.set(call.subject());
      }
    }
    return shared;
  }

  /** Code cannot tell 0.0 from -0.0 by comparing, and comparing strings is slow. */
  static boolean canWatch(Type type) {
    return !type.isFloat() && type != Type.STRING;
  }

  private void findCells() {
    Set<Operand> written = new LinkedHashSet<>();
    for (Instruction instruction : block.instructions()) {
      Opcode opcode = instruction.opcode();
      if (opcode == Opcode.CALL) {
        timers.add(instruction.subject());
      }
      // A store that a jump skips would be skipped again, and its cell has stayed as it was.
      for (Operand operand : instruction.operands()) {
        boolean ownPin = operand instanceof Operand.Pin pin && timers.contains(pin.timer());
        if (opcode != Opcode.STORE
            && !ownPin
            && !written.contains(operand)
            && !(operand instanceof Operand.Literal)) {
          watched.add(operand);
        }
        if (opcode == Opcode.STORE || instruction.isLatch()) {
          written.add(operand);
        }
      }
    }
    for (Operand operand : written) {
      if (operand.isCell(Cell.Kind.VARIABLE, cells)
          && graph.roles().isWritableFromOutside(((Operand.Memory) operand).cell())) {
        watched.add(operand);
        state.add(operand);
      } else if (watched.remove(operand)) {
        state.add(operand);
      }
    }
  }

  /** What the test takes in every scan. */
  Workload workload() {
    Operand any = new Operand.Literal(Value.FALSE);
    return Block.workloadOf(entry(operand -> operand, any, 0));
  }

  /** The block behind its test. Adds the flag and the copies to the cells. */
  Block around(int number, int label) {
    Operand flag = add(new Cell(Cell.Kind.FLAG, number, Value.TRUE));
    Map<Operand, Operand> copies = new LinkedHashMap<>();
    Stream.concat(watched.stream(), state.stream())
        .forEach(operand -> copies.computeIfAbsent(operand, this::newCopy));
    UnaryOperator<Operand> copyOf = operand -> Objects.requireNonNull(copies.get(operand));
    List<Instruction> code = entry(copyOf, flag, label);
    copies.forEach(
        (operand, copy) ->
            code.addAll(List.of(Instruction.load(operand), Instruction.store(copy))));
    code.addAll(block.instructions());
    List<List<Instruction>> unsettled = differences(state, copyOf);
    timers.forEach(timer -> unsettled.add(running(timer)));
    code.addAll(any(unsettled));
    code.add(Instruction.store(flag));
    code.add(Instruction.of(Opcode.LABEL, false, label));
    return block.withInstructions(code);
  }

  private List<Instruction> entry(UnaryOperator<Operand> copyOf, Operand flag, int label) {
    List<List<Instruction>> terms = differences(watched, copyOf);
    terms.add(List.of(Instruction.load(flag)));
    List<Instruction> code = any(terms);
    code.add(Instruction.of(Opcode.JUMP, true, label));
    return code;
  }

  private List<List<Instruction>> differences(
      Set<Operand> operands, UnaryOperator<Operand> copyOf) {
    List<List<Instruction>> terms = new ArrayList<>();
    for (Operand operand : operands) {
      Operator differs = operand.type(cells) == Type.BOOL ? Operator.XOR : Operator.NE;
      terms.add(
          List.of(
              Instruction.load(operand),
              test(Opcode.APPLY, differs, false, List.of(copyOf.apply(operand)))));
    }
    return terms;
  }

  /** Whether a timer runs, as its pins show after a call. */
  private List<Instruction> running(int timer) {
    Operand in = new Operand.Pin(timer, Timer.IN);
    Operand q = new Operand.Pin(timer, Timer.Q);
    return switch (graph.program().timers().get(timer).kind()) {
      case TON -> List.of(Instruction.load(in), test(Opcode.APPLY, Operator.AND, true, List.of(q)));
      case TOF -> List.of(Instruction.load(q), test(Opcode.APPLY, Operator.AND, true, List.of(in)));
      case TP -> List.of(Instruction.load(q));
    };
  }

  /** The OR of terms that each start with a plain load. */
  private static List<Instruction> any(List<List<Instruction>> terms) {
    List<Instruction> code = new ArrayList<>();
    for (List<Instruction> term : terms) {
      if (code.isEmpty()) {
        code.addAll(term);
      } else if (term.size() == 1) {
        code.add(test(Opcode.APPLY, Operator.OR, false, term.get(0).operands()));
      } else {
        code.add(test(Opcode.OPEN, Operator.OR, false, term.get(0).operands()));
        code.addAll(term.subList(1, term.size()));
        code.add(Instruction.of(Opcode.CLOSE, false, 0));
      }
    }
    if (code.isEmpty()) {
      code.add(Instruction.load(new Operand.Literal(Value.FALSE)));
    }
    return code;
  }

  private static Instruction test(
      Opcode opcode, Operator operator, boolean negated, List<Operand> operands) {
    return Instruction.computing(
        opcode, new Instruction.Operation(operator, Type.BOOL), negated, operands);
  }

  private Operand newCopy(Operand operand) {
    int subject =
        operand instanceof Operand.Pin pin
            ? graph.program().timers().get(pin.timer()).base() + pin.pin()
            : ((Operand.Memory) operand).cell();
    return add(new Cell(Cell.Kind.MIRROR, subject, Value.zero(operand.type(cells))));
  }

  private Operand add(Cell cell) {
    cells.add(cell);
    return new Operand.Memory(cells.size() - 1);
  }
}
