package org.scanless.model.source;

import java.util.List;
import org.scanless.model.value.Value;

/**
 * The body of a program, function block, function or action. Calls never form a cycle. A POU is
 * compared by identity, so that comparing a call does not walk all that it calls.
 */
public final class Pou {
  private final String name;
  private final List<Value> scratch;
  private final List<Stmt> body;

  public Pou(String name, List<Value> scratch, List<Stmt> body) {
    this.name = name;
    this.scratch = List.copyOf(scratch);
    this.body = List.copyOf(body);
  }

  public String name() {
    return name;
  }

  /**
   * The start value of each cell that lives for one call: VAR_TEMP, a function's locals, wires,
   * IL's current result, and the instances of the functions that it calls.
   */
  public List<Value> scratch() {
    return scratch;
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public String toString() {
    return name;
  }
}
