package org.scanless.partitioner.cyclic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Expr;
import org.scanless.model.source.Place;
import org.scanless.model.source.Pou;
import org.scanless.model.source.Program;
import org.scanless.model.source.Stmt;

/** Finds the statements that index an array by something other than a constant. */
final class IndexedStatements {
  private final Set<Pou> visited = new HashSet<>();
  private final List<Origin> found = new ArrayList<>();

  private IndexedStatements() {}

  static List<Origin> in(Program program) {
    IndexedStatements search = new IndexedStatements();
    program.runs().forEach(run -> search.visit(run.call()));
    return search.found;
  }

  private void visit(Stmt statement) {
    if (indexes(statement)) {
      found.add(statement.origin());
    }
    if (statement instanceof Stmt.If branch) {
      branch.then().forEach(this::visit);
      branch.otherwise().forEach(this::visit);
    } else if (statement instanceof Stmt.Call call && visited.add(call.callee())) {
      call.callee().body().forEach(this::visit);
    }
  }

  private static boolean indexes(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      return indexes(assign.target()) || indexes(assign.value());
    }
    if (statement instanceof Stmt.Coil coil) {
      return indexes(coil.target()) || indexes(coil.power());
    }
    if (statement instanceof Stmt.Call call) {
      return indexes(call.instance())
          || call.references().stream().anyMatch(IndexedStatements::indexes);
    }
    return (statement instanceof Stmt.If branch && indexes(branch.condition()))
        || (statement instanceof Stmt.Jump jump && indexes(jump.condition()))
        || (statement instanceof Stmt.Edge edge && indexes(edge.signal()))
        || (statement instanceof Stmt.TimerCall timer && indexes(timer.instance()));
  }

  private static boolean indexes(Expr expression) {
    if (expression instanceof Expr.Contact contact) {
      return indexes(contact.power()) || indexes(contact.operand());
    }
    return (expression instanceof Expr.Read read && indexes(read.place()))
        || (expression instanceof Expr.Apply apply
            && apply.operands().stream().anyMatch(IndexedStatements::indexes));
  }

  private static boolean indexes(Place place) {
    return !place.indexes().isEmpty();
  }
}
