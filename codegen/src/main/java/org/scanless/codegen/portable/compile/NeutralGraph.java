package org.scanless.codegen.portable.compile;

import java.util.stream.IntStream;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.GraphBuilder;
import org.scanless.edfg.graph.Node;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;

/**
 * Replaces each operation on which PLCs disagree by ones on which they agree. Emitted code gets the
 * dialect of whatever runs it. {@link NeutralInstructions} does the rest, on instructions. Integer
 * division needs nothing, as the lowering has already kept it from faulting.
 */
final class NeutralGraph {

  private final GraphBuilder builder = new GraphBuilder();

  private NeutralGraph() {}

  static Graph of(Graph graph) {
    boolean needed =
        IntStream.range(0, graph.size()).anyMatch(id -> differsAmongPlcs(graph.node(id)));
    return needed ? new NeutralGraph().copy(graph) : graph;
  }

  private static boolean differsAmongPlcs(Node node) {
    return node.kind() == Node.Kind.APPLY
        && switch (node.operator()) {
          case SHL, SHR, ROL, ROR, CONVERT, TRUNC -> true;
          default -> false;
        };
  }

  private Graph copy(Graph graph) {
    int[] copies = new int[graph.size()];
    for (int id = 1; id < graph.size(); id++) {
      Node node = graph.node(id);
      int[] operands = builder.operandsFor(node, copies);
      copies[id] =
          differsAmongPlcs(node)
              ? builder.madeFrom(graph, id, () -> neutral(node.operator(), node.type(), operands))
              : builder.copy(graph, id, operands);
    }
    return builder.finish(graph.source());
  }

  private int neutral(Operator operator, Type type, int[] operands) {
    return switch (operator) {
      case SHL, SHR -> shifted(operator, operands[0], operands[1]);
      case ROL, ROR -> rotated(operator, operands[0], operands[1]);
      case TRUNC -> truncated(operands[0], type);
      default -> converted(operands[0], type);
    };
  }

  /** Processors take a count modulo their own width. */
  private int shifted(Operator operator, int bits, int count) {
    int outside = test(Operator.GE, count, builder.type(bits).width());
    if (builder.type(count).isSigned()) {
      outside = builder.or(outside, test(Operator.LT, count, 0));
    }
    return builder.select(outside, apply(operator, bits, count), number(builder.type(bits), 0));
  }

  private int rotated(Operator operator, int bits, int count) {
    int width = number(builder.type(count), builder.type(bits).width());
    int rest = apply(Operator.MOD, count, width);
    if (builder.type(count).isSigned()) {
      rest = apply(Operator.MOD, apply(Operator.ADD, rest, width), width);
    }
    return apply(operator, bits, rest);
  }

  private int converted(int value, Type to) {
    Type from = builder.type(value);
    boolean fromTime = from == Type.TIME || from == Type.TOD;
    boolean toTime = to == Type.TIME || to == Type.TOD;
    int midnight = number(Type.TOD, 0);
    if (fromTime && to == Type.BOOL) {
      return test(Operator.NE, value, 0);
    }
    if (fromTime) {
      int time = from == Type.TOD ? builder.apply(Operator.SUB, Type.TIME, value, midnight) : value;
      return convert(to.isFloat() ? realMilliseconds(time) : wholeMilliseconds(time), to);
    }
    if (toTime && from.family() != Type.Family.CLOCK) {
      int time = duration(convert(value, from.isFloat() ? Type.LREAL : Type.LINT));
      return to == Type.TOD ? apply(Operator.ADD, midnight, time) : time;
    }

    return from.isFloat() && to.isWhole() ? rounded(value, to) : convert(value, to);
  }

  /**
   * Milliseconds as a TIME. In matiec, the product of a fraction of a second overflows past 2 s.
   */
  private int duration(int count) {
    int second = number(Type.TIME, Value.SECOND);
    if (builder.type(count).isFloat()) {
      return apply(Operator.MUL, second, apply(Operator.DIV, count, real(1000)));
    }
    int thousand = number(Type.LINT, 1000);
    int rest =
        apply(
            Operator.MUL,
            number(Type.TIME, Value.MILLISECOND),
            apply(Operator.MOD, count, thousand));
    return apply(
        Operator.ADD, apply(Operator.MUL, second, apply(Operator.DIV, count, thousand)), rest);
  }

  /** TIME_TO_LREAL gets scaled, and may then be off by a rounding. Whole nanoseconds are not. */
  private int realMilliseconds(int time) {
    int nanoseconds =
        convert(apply(Operator.MUL, convert(time, Type.LREAL), real(Value.MILLISECOND)), Type.LINT);
    return apply(Operator.DIV, convert(nanoseconds, Type.LREAL), real(Value.MILLISECOND));
  }

  private int wholeMilliseconds(int time) {
    int near = convert(convert(time, Type.LREAL), Type.LINT);
    return towardsZero(near, duration(near), time);
  }

  private int real(long number) {
    return builder.constant(Value.ofFloat(Type.LREAL, (double) number));
  }

  /**
   * PLCs round alike except at a half. Half of such a number is no tie, and doubles to the even.
   */
  private int rounded(int real, Type to) {
    Type working = working(real, to);
    int near = convert(real, working);
    int half = builder.constant(Value.ofFloat(builder.type(real), 0.5));
    int error = apply(Operator.SUB, real, convert(near, builder.type(real)));
    int tie =
        builder.apply(
            Operator.EQ, Type.BOOL, builder.apply(Operator.ABS, builder.type(real), error), half);
    int even =
        apply(Operator.MUL, convert(apply(Operator.MUL, real, half), working), number(working, 2));
    return convert(builder.select(tie, near, even), to);
  }

  /** The type of TRUNC differs among PLCs, so this rounds instead. */
  private int truncated(int real, Type to) {
    int near = convert(real, working(real, to));
    return convert(towardsZero(near, convert(near, builder.type(real)), real), to);
  }

  /** Steps a rounded number back if, converted {@code back}, it lies beyond the exact value. */
  private int towardsZero(int near, int back, int exact) {
    Type type = builder.type(near);
    int above =
        builder.and(
            test(Operator.GT, exact, 0), builder.apply(Operator.GT, Type.BOOL, back, exact));
    int below =
        builder.and(
            test(Operator.LT, exact, 0), builder.apply(Operator.LT, Type.BOOL, back, exact));
    int step =
        builder.select(
            above, builder.select(below, number(type, 0), number(type, 1)), number(type, -1));
    return apply(Operator.ADD, near, step);
  }

  /** A signed type that holds every real of this precision that has a fraction. */
  private Type working(int real, Type to) {
    return builder.type(real) == Type.REAL && to.width() <= Integer.SIZE ? Type.DINT : Type.LINT;
  }

  private int apply(Operator operator, int a, int b) {
    return builder.apply(operator, builder.type(a), a, b);
  }

  private int convert(int value, Type to) {
    return builder.apply(Operator.CONVERT, to, value);
  }

  private int test(Operator comparison, int value, long with) {
    return builder.apply(comparison, Type.BOOL, value, number(builder.type(value), with));
  }

  private int number(Type type, long bits) {
    return builder.constant(Value.of(type, bits));
  }
}
