package org.scanless.partitioner.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.scanless.edfg.graph.Edges;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.source.Timer;
import org.scanless.model.source.Workload;
import org.scanless.model.value.Type;
import org.scanless.partitioner.cluster.Cluster;
import org.scanless.partitioner.cluster.Unit;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Instruction.Opcode;
import org.scanless.partitioner.schedule.Operand;
import org.scanless.partitioner.target.Target;

/** Generates the blocks' instructions, one block after another in the order in which they run. */
public final class InstructionSelector {
  /** A tree is cut at this height, which bounds the recursion in {@link ExpressionSelector}. */
  private static final int MAX_HEIGHT = 100;

  private final Graph graph;
  private final List<Unit> units;
  private final CellAllocator cells;
  private final Homes homes;
  private final int[] uses;
  private final int[] lastUser;
  private final int[] height;
  private final BitSet followed = new BitSet();
  private final Map<Integer, Assignment> versions;

  /** The edge whose value a variable holds, once it has been stored. */
  private final Map<Integer, Integer> held = new HashMap<>();

  /** The nodes that are the condition of an S or an R, and those of them whose complement is. */
  private final BitSet latches = new BitSet();

  private final BitSet keptComplemented = new BitSet();
  private final boolean watched;

  /** Whether SEL is cheaper than a jump and a load. */
  private final boolean prefersSel;

  private int labels;

  /**
   * A block's code.
   *
   * @param results the nodes whose values or effects outlast the block; it must run when one
   *     changes
   */
  public record Selected(List<Instruction> instructions, List<Integer> results) {
    public Block toBlock(Graph graph, int task, List<Integer> guards) {
      List<Integer> writes =
          results.stream().filter(id -> graph.node(id).kind() == Node.Kind.WRITE).toList();
      return new Block(
          task,
          guards,
          writes.stream().map(id -> graph.node(id).subject()).toList(),
          writes.stream().flatMap(id -> graph.origins(id).stream()).distinct().toList(),
          instructions);
    }
  }

  /** With {@code watched}, the code also stores what only guards need. */
  public InstructionSelector(Graph graph, List<Unit> units, CellAllocator cells, boolean watched) {
    this(graph, units, cells, watched, Map.of(), true);
  }

  /** For code that no guard watches, and that may so store a variable more than once a scan. */
  public InstructionSelector(
      Graph graph,
      List<Unit> units,
      CellAllocator cells,
      Map<Integer, Assignment> versions,
      Target target) {
    this(
        graph,
        units,
        cells,
        false,
        versions,
        target.cost(Workload.Kind.FUNCTION)
            < target.cost(Workload.Kind.JUMP) + target.cost(Workload.Kind.LOGIC));
  }

  private InstructionSelector(
      Graph graph,
      List<Unit> units,
      CellAllocator cells,
      boolean watched,
      Map<Integer, Assignment> versions,
      boolean prefersSel) {
    this.prefersSel = prefersSel;
    this.versions = versions;
    this.watched = watched;
    this.graph = graph;
    this.units = units;
    this.cells = cells;
    this.homes = new Homes(graph);
    this.uses = graph.useCounts();
    this.lastUser = new int[graph.size()];
    this.height = new int[graph.size()];
    for (int position = 0; position < units.size(); position++) {
      for (int id : units.get(position).nodes()) {
        Node node = graph.node(id);
        for (int operand : node.sources()) {
          lastUser[operand] = position;
        }
        if (node.kind() == Node.Kind.TIMER && node.arity() > 3) {
          followed.set(node.sources()[3]);
        }
      }
      Node root = graph.node(units.get(position).root());
      Assignment version =
          root.kind() == Node.Kind.WRITE
              ? new Assignment(root.subject(), root.operand(0))
              : versions.get(units.get(position).root());
      if (version != null) {
        noteLatch(version);
      }
    }
  }

  private void noteLatch(Assignment version) {
    Node node = graph.node(Edges.node(version.edge()));
    for (int i = 0; Choice.isProduct(node) && i < 2; i++) {
      int old = node.sources()[i];
      Assignment earlier = versions.get(old);
      if (old == graph.readOf(version.variable()).orElse(-1)
          || (earlier != null && earlier.variable() == version.variable())) {
        latches.set(node.sources()[1 - i]);
        keptComplemented.set(node.sources()[1 - i], !Edges.isComplemented(node.operand(1 - i)));
      }
    }
  }

  /** Whether a timer call needs a {@link Cell.Kind#PRESET} cell for its guard to watch. */
  public static boolean hasVaryingPreset(Graph graph, Node call) {
    return graph.node(call.sources()[2]).kind() != Node.Kind.CONSTANT;
  }

  public Selected select(Cluster cluster) {
    BlockCode block = new BlockCode(cluster);
    IntStream.range(cluster.first(), cluster.end()).forEach(block::unit);
    List<Instruction> code =
        prefersSel ? UpdateSelector.withoutShortJumps(block.code, cells::typeOf) : block.code;
    return new Selected(
        block.temporaries.assign(code, cells), block.results.stream().distinct().toList());
  }

  private final class BlockCode {
    final Cluster cluster;
    final List<Instruction> code = new ArrayList<>();
    final List<Integer> results = new ArrayList<>();
    final Temporaries temporaries = new Temporaries();
    final ExpressionSelector expressions = new ExpressionSelector(graph, homes, temporaries, code);
    final UpdateSelector statements =
        new UpdateSelector(graph, homes, expressions, code, () -> labels++);
    final Map<Integer, List<Operand>> opaqueCells = new HashMap<>();

    BlockCode(Cluster cluster) {
      this.cluster = cluster;
    }

    void unit(int position) {
      Unit unit = units.get(position);
      Node root = graph.node(unit.root());
      int stored = root.kind() == Node.Kind.WRITE ? root.sources()[0] : 0;
      for (int id : unit.nodes()) {
        Node node = graph.node(id);
        switch (node.kind()) {
          case APPLY -> {
            height[id] =
                1 + Arrays.stream(node.sources()).map(source -> height[source]).max().orElse(0);
            Assignment version = id == unit.root() ? versions.get(id) : null;
            if (version != null) {
              write(version, position);
            } else if (id != stored && (uses[id] > 1 || height[id] > MAX_HEIGHT)) {
              keep(id);
            }
          }
          case TIMER -> call(id, node);
          case ELAPSED ->
              result(
                  id, new Operand.Pin(node.subject(), Timer.ET), followed.get(node.sources()[0]));
          case OPAQUE -> opaque(id, node);
          case EFFECT ->
              result(
                  id,
                  Objects.requireNonNull(opaqueCells.get(node.sources()[0])).get(node.subject()),
                  true);
          case WRITE -> write(new Assignment(node.subject(), node.operand(0)), position);
          case CONSTANT, READ -> throw new IllegalStateException("n" + id + " belongs to no unit");
        }
      }
    }

    /** Computes or copies a value into a cell that lasts as long as its users need it. */
    private void keep(int id) {
      Type type = graph.node(id).type();
      boolean outlasts = lastUser[id] >= cluster.end();
      Operand cell =
          outlasts ? new Operand.Memory(cells.newShared(type)) : temporaries.create(type);
      int edge = Edges.from(id);
      if (homes.has(edge) || type != Type.BOOL) {
        expressions.store(edge, cell);
      } else {
        if (latches.get(id)) {
          edge = Edges.complementIf(keptComplemented.get(id), edge);
          expressions.load(edge);
        } else {
          edge = Edges.complementIf(expressions.loadEither(edge), edge);
        }
        code.add(Instruction.on(Opcode.STORE, false, cell));
      }
      homes.put(edge, cell);
      height[id] = 0;
      if (outlasts) {
        results.add(id);
      }
    }

    private void write(Assignment version, int position) {
      int subject = version.variable();
      int old = held.getOrDefault(subject, Edges.from(graph.readOf(subject).orElse(0)));
      if (Edges.node(old) != 0 && lastUser[Edges.node(old)] > position) {
        keep(Edges.node(old));
      }
      int value = version.edge();
      Operand variable = new Operand.Memory(subject);
      boolean computed = !homes.has(value);
      if (Edges.node(old) == 0) {
        expressions.store(value, variable);
      } else {
        statements.update(value, variable, old);
      }
      held.put(subject, value);
      if (computed) {
        homes.put(value, variable);
        height[Edges.node(value)] = 0;
      }
      results.add(graph.writeOf(subject).orElseThrow());
    }

    private void call(int id, Node node) {
      if (node.operand(0) == Edges.TRUE) {
        invoke(node);
      } else {
        statements.when(node.operand(0), () -> invoke(node));
      }
      result(id, new Operand.Pin(node.subject(), Timer.Q), followed.get(id));
    }

    private void invoke(Node node) {
      int timer = node.subject();
      expressions.store(node.operand(1), new Operand.Pin(timer, Timer.IN));
      expressions.load(node.operand(2));
      code.add(Instruction.on(Opcode.STORE, false, new Operand.Pin(timer, Timer.PT)));
      if (watched && hasVaryingPreset(graph, node)) {
        code.add(
            Instruction.on(
                Opcode.STORE,
                false,
                new Operand.Memory(cells.of(Cell.Kind.PRESET, timer, Type.TIME))));
      }
      code.add(Instruction.of(Opcode.CALL, false, timer));
    }

    private void opaque(int id, Node node) {
      List<Operand> operands = new ArrayList<>();
      for (int i = 2; i < node.arity(); i++) {
        operands.add(temporaries.create(graph.node(Edges.node(node.operand(i))).type()));
        expressions.store(node.operand(i), operands.get(i - 2));
      }
      expressions.load(node.operand(0));
      code.add(Instruction.of(Opcode.OPAQUE, false, node.subject()).withOperands(operands));
      opaqueCells.put(id, operands);
      results.add(id);
    }

    /** Notes where a call left a value, and copies it if that place will be overwritten. */
    private void result(int id, Operand place, boolean fleeting) {
      homes.put(Edges.from(id), place);
      results.add(id);
      if (fleeting) {
        keep(id);
      }
    }
  }
}
