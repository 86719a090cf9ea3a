package org.scanless.partitioner.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scanless.edfg.graph.Edges;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.Node;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;
import org.scanless.model.value.Value;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Instruction.Opcode;
import org.scanless.partitioner.schedule.Instruction.Operation;
import org.scanless.partitioner.schedule.Operand;

/**
 * Turns a tree of operations into instructions that leave its value in CR, walking back from the
 * root. The first operand starts CR; each other one is named, computed in parentheses, or computed
 * beforehand into a temporary. Parentheses never nest, since some compilers fail on that.
 */
final class Expressions {
  private final Graph graph;
  private final Homes homes;
  private final Temporaries temporaries;
  private final List<Instruction> code;

  /** What an operation takes after CR, whose value is on the first edge. */
  private record Form(Operator operator, List<Integer> operands, boolean complementAfter) {}

  /** Appends to {@code code}. Every node that has several users must have a home by then. */
  Expressions(Graph graph, Homes homes, Temporaries temporaries, List<Instruction> code) {
    this.graph = graph;
    this.homes = homes;
    this.temporaries = temporaries;
    this.code = code;
  }

  void load(int edge) {
    List<Instruction> chain = chain(edge, true);
    code.addAll(chain);
  }

  void store(int edge, Operand target) {
    boolean negated = !homes.has(edge) && isLogical(edge) && form(edge).complementAfter();
    load(Edges.complementIf(negated, edge));
    code.add(Instruction.on(Opcode.STORE, negated, target));
  }

  /** Stores a variable's new value, by S or R where it is the old one OR, or AND, something. */
  void update(int edge, Operand variable) {
    if (!homes.has(edge) && node(edge).isLogic() && node(edge).is(Operator.AND)) {
      boolean sets = Edges.isComplemented(edge);
      List<Integer> factors = factors(edge);
      Homes.Home old = new Homes.Home(variable, sets);
      if (factors.removeIf(factor -> homes.has(factor) && homes.of(factor).equals(old))) {
        // The variable changes when one of the other factors is FALSE.
        factors.replaceAll(Edges::complement);
        List<Instruction> chain = chain(sorted(Operator.OR, factors, false), Type.BOOL, true);
        code.addAll(chain);
        code.add(Instruction.on(sets ? Opcode.SET : Opcode.RESET, false, variable));
        return;
      }
    }
    store(edge, variable);
  }

  /** An operand that holds exactly this value, computing it now if need be. */
  Operand operand(int edge) {
    if (homes.has(edge) && !homes.of(edge).complemented()) {
      return homes.of(edge).operand();
    }
    Operand temporary = temporaries.create(node(edge).type());
    store(edge, temporary);
    return temporary;
  }

  private List<Instruction> chain(int edge, boolean mayOpen) {
    Type type = node(edge).type();
    if (!homes.has(edge)) {
      return chain(form(edge), type, mayOpen);
    }
    Homes.Home home = homes.of(edge);
    List<Instruction> chain = new ArrayList<>();
    chain.add(Instruction.on(Opcode.LOAD, home.complemented() && isLogical(edge), home.operand()));
    if (home.complemented() && !isLogical(edge)) {
      chain.add(complement(type));
    }
    return chain;
  }

  private List<Instruction> chain(Form form, Type type, boolean mayOpen) {
    List<Instruction> chain = chain(form.operands().get(0), mayOpen);
    List<Integer> rest = form.operands().subList(1, form.operands().size());
    if (isInfix(form.operator())) {
      rest.forEach(operand -> infix(chain, form.operator(), type, operand, mayOpen));
    } else {
      List<Operand> operands = rest.stream().map(this::operand).toList();
      chain.add(
          Instruction.computing(
              Opcode.APPLY, new Operation(form.operator(), type), false, operands));
    }
    if (form.complementAfter()) {
      chain.add(complement(type));
    }
    return chain;
  }

  private void infix(
      List<Instruction> chain, Operator operator, Type type, int edge, boolean mayOpen) {
    boolean negated =
        homes.has(edge) ? homes.of(edge).complemented() : form(edge).complementAfter();
    boolean subtracts = negated && operator == Operator.ADD;
    negated &= Instruction.isLogic(operator);
    int plain = Edges.complementIf(negated || subtracts, edge);
    Operation operation = new Operation(subtracts ? Operator.SUB : operator, type);
    if (!mayOpen || (homes.has(plain) && !homes.of(plain).complemented())) {
      chain.add(Instruction.computing(Opcode.APPLY, operation, negated, List.of(operand(plain))));
      return;
    }
    List<Instruction> inner = chain(plain, false);
    boolean loadsFirst = !inner.get(0).negated();
    chain.add(
        Instruction.computing(
            Opcode.OPEN, operation, negated, loadsFirst ? inner.get(0).operands() : List.of()));
    chain.addAll(inner.subList(loadsFirst ? 1 : 0, inner.size()));
    chain.add(Instruction.of(Opcode.CLOSE, false, 0));
  }

  private Form form(int edge) {
    Node node = node(edge);
    boolean complemented = Edges.isComplemented(edge);
    List<Integer> operands = new ArrayList<>();
    IntStream.range(0, node.arity()).forEach(i -> operands.add(node.operand(i)));
    if (node.isLogic() && node.is(Operator.AND)) {
      List<Integer> factors = factors(edge);
      factors.replaceAll(factor -> Edges.complementIf(complemented, factor));
      return sorted(complemented ? Operator.OR : Operator.AND, factors, false);
    }
    if (node.isLogic()) {
      operands.set(0, Edges.complementIf(complemented, operands.get(0)));
      return sorted(Operator.XOR, operands, false);
    }
    if (node.operator().isComparison()) {
      return comparison(node.operator(), operands, complemented);
    }
    boolean commutes = node.type().isInteger() && (node.is(Operator.ADD) || node.is(Operator.MUL));
    return commutes
        ? sorted(node.operator(), operands, complemented)
        : new Form(node.operator(), operands, complemented);
  }

  /** The graph has EQ, LT and LE; IL also has their opposites and mirror images. */
  private Form comparison(Operator operator, List<Integer> operands, boolean complemented) {
    boolean mirrored = rank(operands.get(1)) < rank(operands.get(0));
    if (mirrored) {
      Collections.reverse(operands);
    }
    if (operator == Operator.EQ) {
      return new Form(complemented ? Operator.NE : Operator.EQ, operands, false);
    }
    boolean opposite = complemented && !node(operands.get(0)).type().isFloat();
    boolean strict = (operator == Operator.LT) != opposite;
    Operator less = strict ? Operator.LT : Operator.LE;
    Operator greater = strict ? Operator.GT : Operator.GE;
    return new Form(mirrored == opposite ? less : greater, operands, complemented && !opposite);
  }

  /** The operands of an AND node, with those that are themselves products multiplied out. */
  private List<Integer> factors(int edge) {
    List<Integer> factors = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      int operand = node(edge).operand(i);
      if (!homes.has(operand) && !Edges.isComplemented(operand) && node(operand).is(Operator.AND)) {
        factors.addAll(factors(operand));
      } else {
        factors.add(operand);
      }
    }
    return factors;
  }

  private Form sorted(Operator operator, List<Integer> operands, boolean complementAfter) {
    operands.sort(Comparator.comparingInt(this::rank));
    return new Form(operator, operands, complementAfter);
  }

  /** What best starts CR comes first: a computation, then what CR holds, then a plain variable. */
  private int rank(int edge) {
    if (!homes.has(edge)) {
      return 0;
    }
    Homes.Home home = homes.of(edge);
    if (!code.isEmpty()
        && code.get(code.size() - 1)
            .equals(Instruction.on(Opcode.STORE, home.complemented(), home.operand()))) {
      return 1;
    }
    if (home.operand() instanceof Operand.Literal) {
      return 4;
    }
    return home.complemented() ? 3 : 2;
  }

  /** IL has no negation of a number; the product with -1 is exact for each type that has one. */
  private static Instruction complement(Type type) {
    if (Edges.complementOf(type) == Operator.NOT) {
      return Instruction.computing(
          Opcode.APPLY, new Operation(Operator.NOT, type), false, List.of());
    }
    Value minusOne =
        type.isFloat()
            ? Value.ofFloat(type, -1)
            : Value.of(type == Type.TIME ? Type.LINT : type, -1);
    return Instruction.computing(
        Opcode.APPLY,
        new Operation(Operator.MUL, type),
        false,
        List.of(new Operand.Literal(minusOne)));
  }

  private static boolean isInfix(Operator operator) {
    return operator.isComparison()
        || EnumSet.of(
                Operator.AND,
                Operator.OR,
                Operator.XOR,
                Operator.ADD,
                Operator.SUB,
                Operator.MUL,
                Operator.DIV,
                Operator.MOD)
            .contains(operator);
  }

  private boolean isLogical(int edge) {
    return Edges.complementOf(node(edge).type()) == Operator.NOT;
  }

  private Node node(int edge) {
    return graph.node(Edges.node(edge));
  }
}
