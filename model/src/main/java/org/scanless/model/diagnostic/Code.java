package org.scanless.model.diagnostic;

import java.util.Locale;

/** A kind of diagnostic. Each stage lists its own in one enum; docs/diagnostics.md has them all. */
public interface Code {
  /** The enum constant's name. Users' scripts rely on it, so it never changes. */
  String name();

  Severity severity();

  /** The code as users see it, such as {@code undeclared-variable}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  default Diagnostic at(Origin origin, String cause, String remedy) {
    return new Diagnostic(this, origin, cause, remedy, "");
  }
}
