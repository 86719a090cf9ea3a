package org.scanless.importers.syntax;

import java.util.List;
import org.scanless.importers.body.BodyBuilder;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Diagram;

/** The code of a POU or an action. It is parsed and bound only if it runs. */
public sealed interface Body {

  /** Only the interface is known, so a call is opaque. A body that is there but blank is not. */
  record Missing() implements Body {}

  /** Instruction list. */
  record Il(Snippet code) implements Body {}

  /** Structured text. */
  record St(Snippet code) implements Body {}

  /**
   * Code that is not modelled. It may read and write its POU's variables, and the globals and
   * addresses that it mentions. It may run its POU's actions.
   *
   * @param language such as SFC or CFC
   * @param mentions pieces of its text in any form; the binder picks the names out of them
   */
  record Opaque(String language, List<String> mentions, Origin origin) implements Body {}

  /** A ladder or function block diagram. */
  non-sealed interface Drawn extends Body {
    /** LD or FBD. */
    String language();

    /** The number of networks. It is asked for after {@link #bind}. */
    int size();

    /** Its networks, for the report. Likewise. */
    List<Diagram> diagrams();

    /** Emits the statements. It may be called again with another builder, and must do the same. */
    void bind(BodyBuilder out);
  }
}
