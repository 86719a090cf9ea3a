package org.scanless.importers.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanless.importers.body.BodyBuilder;
import org.scanless.importers.body.Operand;
import org.scanless.importers.syntax.Snippet;
import org.scanless.importers.text.CodeReader;
import org.scanless.importers.text.ExpressionWork;
import org.scanless.importers.text.Node;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Stmt;
import org.scanless.model.source.TableOutline;
import org.scanless.model.source.Workload;
import org.scanless.model.value.Operator;
import org.scanless.model.value.Type;

/** Emits the tests and actions of a table, priced as the plain IL that they stand for. */
final class Statements {
  private final BodyBuilder out;
  private final ExpressionWork work = new ExpressionWork(this::count);
  private Workload workload = Workload.NONE;

  /** A condition in ST, and the cell that is to blame for it. */
  record Test(String text, boolean negated, Cell cell) {}

  /** Something that a column or a row does. */
  sealed interface Action {}

  record Store(String target, String value, Cell cell) implements Action {}

  record Run(String table, Cell cell) implements Action {}

  Statements(BodyBuilder out) {
    this.out = out;
  }

  /** Runs a step and reports its errors. False if it had one. */
  boolean passes(Runnable step) {
    return out.attempt(step);
  }

  /** Binds without emitting, to find a row's errors even if nothing marks it. */
  void check(Test test) {
    out.collect(() -> condition(test, test.cell().origin()));
  }

  void check(Action action) {
    if (action instanceof Store store) {
      out.collect(() -> act(store, store.cell().origin()));
    }
  }

  boolean isBool(String text, Cell cell) {
    List<Operand> bound = new ArrayList<>(1);
    out.collect(() -> bound.add(operand(text, cell, cell.origin())));
    return bound.get(0).elementary().equals(Optional.of(Type.BOOL));
  }

  /** A column or a row. If its tests hold it acts, and then goes on at {@code exit}, if any. */
  TableOutline.Part part(
      Origin origin, List<Test> tests, List<Action> actions, Optional<Integer> exit) {
    return when(
        origin,
        tests,
        () ->
            marked(
                Stmt.Rung.Mark.PART,
                origin,
                () -> {
                  actions.forEach(action -> out.attempt(() -> act(action, origin)));
                  if (exit.isPresent()) {
                    count(Workload.Kind.JUMP);
                    out.emit(new Stmt.Jump(Expr.TRUE, exit.get(), origin));
                  }
                }));
  }

  /** Runs what a step emits only if all tests hold. */
  TableOutline.Part when(Origin origin, List<Test> tests, Runnable step) {
    List<Expr> all = new ArrayList<>();
    List<Stmt> preparation =
        marked(
            Stmt.Rung.Mark.TEST,
            origin,
            () -> {
              tests.forEach(test -> out.attempt(() -> all.add(condition(test, origin))));
              if (!tests.isEmpty()) {
                count(Workload.Kind.JUMP);
              }
            });
    Expr condition = and(all);
    if (tests.isEmpty()) {
      step.run();
    } else {
      out.emit(new Stmt.If(condition, out.collect(step), List.of(), origin));
    }
    return new TableOutline.Part(origin, preparation, condition);
  }

  /** Does something that the user did not write. */
  void keepBooks(Action action, Origin origin) {
    marked(Stmt.Rung.Mark.TEST, origin, () -> out.attempt(() -> act(action, origin)));
  }

  int newLabel() {
    return out.newLabel();
  }

  /** Ends a truth table, whose rows go on at this label. */
  void end(int label, Origin origin) {
    out.emit(new Stmt.Rung(Workload.NONE, Stmt.Rung.Mark.UNCOVERED, origin));
    out.emit(new Stmt.Label(label, origin));
  }

  private List<Stmt> marked(Stmt.Rung.Mark mark, Origin origin, Runnable step) {
    workload = Workload.NONE;
    List<Stmt> statements = out.collect(step);
    out.emit(new Stmt.Rung(workload, mark, origin));
    statements.forEach(out::emit);
    return statements;
  }

  private void count(Workload.Kind kind) {
    workload = workload.plus(kind, 1);
  }

  /** Balanced, so that many conditions stay shallow. */
  private static Expr and(List<Expr> all) {
    if (all.size() <= 1) {
      return all.isEmpty() ? Expr.TRUE : all.get(0);
    }
    int half = (all.size() + 1) / 2;
    List<Expr> sides = List.of(and(all.subList(0, half)), and(all.subList(half, all.size())));
    return new Expr.Apply(Operator.AND, Type.BOOL, sides);
  }

  private Expr condition(Test test, Origin origin) {
    Operand value = operand(test.text(), test.cell(), origin);
    Expr holds = test.cell().blaming(() -> out.coerce(value, Type.BOOL, origin));
    return test.negated() ? new Expr.Apply(Operator.NOT, Type.BOOL, List.of(holds)) : holds;
  }

  private Operand operand(String text, Cell cell, Origin part) {
    Origin origin = cell.in(part.pou(), part.part());
    return cell.blaming(
        () -> {
          Node node = CodeReader.expression(new Snippet(text, origin), out.dialect());
          work.load(node);
          return out.expression(text, origin);
        });
  }

  private void act(Action action, Origin part) {
    if (action instanceof Store store) {
      Operand value = operand(store.value(), store.cell(), part);
      count(Workload.Kind.STORE);
      store
          .cell()
          .blaming(
              () -> {
                out.store(store.target(), value, store.cell().in(part.pou(), part.part()));
                return value;
              });
    } else if (action instanceof Run run) {
      count(Workload.Kind.JUMP);
      out.box(run.table(), "", run.cell().in(part.pou(), part.part()))
          .call(Optional.empty(), List.of());
    }
  }
}
