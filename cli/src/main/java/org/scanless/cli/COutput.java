package org.scanless.cli;

import org.scanless.codegen.BackEndCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** The files of {@code c/}. */
final class COutput {
  private COutput() {}

  @SuppressWarnings("DoNotCallSuggester")
  static Emitted emit(Compiled compiled) {
    throw new InputException(
        BackEndCode.CANNOT_EMIT.at(
            Origin.of(compiled.graph().program().provenance().file()),
            "this version has no C back end",
            ""));
  }
}
