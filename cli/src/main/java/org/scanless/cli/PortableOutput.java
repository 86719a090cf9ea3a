package org.scanless.cli;

import org.scanless.codegen.BackEndCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** The files for a stock PLC: program.il, program.st and program.xml. */
final class PortableOutput {
  private final Compiled compiled;

  PortableOutput(Compiled compiled) {
    this.compiled = compiled;
  }

  /** Takes IL, ST or XML. Only XML is asked of a program that has opaque code. */
  @SuppressWarnings("DoNotCallSuggester")
  Emitted emit(Output output) {
    throw new InputException(
        BackEndCode.CANNOT_EMIT.at(
            Origin.of(compiled.graph().program().provenance().file()),
            "this version has no " + output + " back end",
            ""));
  }
}
