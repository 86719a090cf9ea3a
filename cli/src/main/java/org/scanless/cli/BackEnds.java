package org.scanless.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.scanless.codegen.BackEndCode;
import org.scanless.edfg.graph.OpaqueCode;
import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;

/** Runs the back ends. One that cannot have the program is left out, unless it was asked for. */
final class BackEnds {
  final SortedMap<String, String> files = new TreeMap<>();
  final Set<Diagnostic> warnings = new LinkedHashSet<>();
  final Map<String, String> summary = new LinkedHashMap<>();
  final SortedSet<String> emitted = new TreeSet<>();

  private final Compiled compiled;
  private final PortableOutput portable;
  private final HardwareOutput hardware;

  /** Takes the outputs given by name; if there are none, makes the usual ones. */
  BackEnds(Compiled compiled, HardwareOptions options, Set<Output> named) {
    this.compiled = compiled;
    this.portable = new PortableOutput(compiled);
    this.hardware = new HardwareOutput(compiled, options);
    Map<Diagnostic, List<String>> refusals = new LinkedHashMap<>();
    for (Output output : named.isEmpty() ? Output.USUAL : EnumSet.copyOf(named)) {
      try {
        Emitted made = emit(output);
        files.putAll(made.files());
        warnings.addAll(made.warnings());
        made.summary().forEach(summary::putIfAbsent);
        emitted.add(output.toString());
      } catch (InputException refusal) {
        if (!refusal.diagnostics().stream()
            .allMatch(why -> why.code() == BackEndCode.CANNOT_EMIT)) {
          throw refusal;
        }
        refusal
            .diagnostics()
            .forEach(
                why ->
                    refusals.computeIfAbsent(why, unused -> new ArrayList<>()).add(output.path()));
      }
    }
    Code code = named.isEmpty() ? BackEndCode.OUTPUT_LEFT_OUT : BackEndCode.CANNOT_EMIT;
    refusals.forEach(
        (why, paths) ->
            warnings.add(
                code.at(
                    why.origin(),
                    String.join(", ", paths) + " cannot be written: " + why.cause(),
                    why.remedy())));
    if (!named.isEmpty() && !refusals.isEmpty()) {
      throw new InputException(List.copyOf(warnings));
    }
  }

  private Emitted emit(Output output) {
    List<OpaqueCode> opaque = compiled.graph().source().opaque();
    if (!opaque.isEmpty() && !output.bearsOpaqueCode()) {
      throw new InputException(
          BackEndCode.CANNOT_EMIT.at(
              opaque.get(0).origin(),
              "scanless cannot reproduce " + opaque.get(0).what(),
              "replace that code, or supply a block's body with --library"));
    }
    return switch (output) {
      case IL, ST, XML -> portable.emit(output);
      case C -> COutput.emit(compiled);
      case GUARD -> hardware.guard();
      case ENGINE -> hardware.engine();
      case RTL -> hardware.rtl();
      // The report tells of the others, so the pipeline writes it after them.
      case REPORT, PDF -> new Emitted(Map.of(), List.of(), Map.of());
    };
  }
}
