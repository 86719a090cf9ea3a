package org.scanless.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scanless.codegen.BackEndCode;
import org.scanless.codegen.il.IlPrinter;
import org.scanless.guardconfig.GuardFiles;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** The files of {@code guard/}, {@code engine/} and {@code rtl/}. */
final class HardwareOutput {
  private final Compiled compiled;

  @SuppressWarnings("UnusedVariable")
  HardwareOutput(Compiled compiled, HardwareOptions options) {
    this.compiled = compiled;
  }

  Emitted guard() {
    return new Emitted(
        Emitted.within("guard", GuardFiles.of(compiled.guard())),
        IlPrinter.warnings(compiled.graph()),
        Map.of());
  }

  Emitted engine() {
    List<Diagnostic> warnings = new ArrayList<>(compiled.engine().warnings());
    warnings.addAll(IlPrinter.warnings(compiled.graph()));
    return new Emitted(Emitted.within("engine", compiled.engine().files()), warnings, Map.of());
  }

  @SuppressWarnings("DoNotCallSuggester")
  Emitted rtl() {
    throw new InputException(
        BackEndCode.CANNOT_EMIT.at(Origin.NONE, "this version has no Verilog back end", ""));
  }
}
