package org.scanless.edfg.graph;

import java.util.List;
import java.util.Optional;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Frame;
import org.scanless.model.source.Stmt;

/**
 * Code that could not be lowered. It may read and write each of its cells.
 *
 * @param what names it for the user, such as "block MQTT_SEND"
 * @param cells addresses, ascending; those above data memory are scratch cells
 * @param body what it does, where an interpreter could run that by itself
 */
public record OpaqueCode(String what, Origin origin, List<Integer> cells, Optional<Body> body) {

  /** Statements whose jumps all stay among them. */
  public record Body(List<Stmt> statements, Frame frame) {}

  public OpaqueCode {
    cells = List.copyOf(cells);
  }
}
