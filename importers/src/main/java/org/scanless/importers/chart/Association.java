package org.scanless.importers.chart;

import java.util.Optional;
import org.scanless.importers.syntax.Body;
import org.scanless.model.diagnostic.Origin;

/**
 * One line of an action block.
 *
 * @param name an action or a BOOL; "" if the action is {@code inline}
 * @param duration an expression, or ""
 */
public record Association(
    Qualifier qualifier, String duration, String name, Optional<Body> inline, Origin origin) {
  /** When the action runs; see docs/sfc.md. */
  public enum Qualifier {
    N,
    R,
    S,
    L,
    D,
    P,
    P0,
    P1,
    SD,
    DS,
    SL;

    boolean isTimed() {
      return this == L || this == D || this == SD || this == DS || this == SL;
    }
  }
}
