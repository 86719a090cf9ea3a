package org.scanless.codegen.portable.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scanless.codegen.il.IlDeclarations;
import org.scanless.codegen.il.NamePool;
import org.scanless.codegen.portable.PortableCode;
import org.scanless.codegen.portable.compile.ProgramPart;
import org.scanless.codegen.portable.compile.Regions;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.diagnostic.Wording;
import org.scanless.model.source.TableOutline;
import org.scanless.model.source.Variable;
import org.scanless.model.value.Type;

/** Tells where a text file declares a variable otherwise than the source does. */
record DeclarationWarnings(Graph whole, List<ProgramPart> parts, ScopePlacement scopes) {
  List<Diagnostic> all() {
    Map<Integer, String> changed = new TreeMap<>();
    noteChanges(scopes.globals(), changed);
    IntStream.range(0, parts.size()).forEach(index -> noteChanges(scopes.local(index), changed));
    List<Diagnostic> warnings = new ArrayList<>();
    Origin file = Origin.of(whole.program().provenance().file());
    if (!changed.isEmpty()) {
      warnings.add(
          PortableCode.RENAMED_VARIABLE.at(
              file,
              "program.il and program.st cannot declare these as the source does: "
                  + Wording.some(List.copyOf(changed.values())),
              "adjust whatever reads or writes them from outside; a PLCopen project keeps them in program.xml"));
    }
    boolean hasText =
        parts.stream()
            .anyMatch(
                part ->
                    IntStream.range(0, part.size())
                        .anyMatch(
                            cell ->
                                part.touches(cell) && part.variable(cell).type() == Type.STRING));
    if (hasText) {
      warnings.add(
          PortableCode.STRING_LENGTH.at(
              file,
              "program.il and program.st declare strings without a length, so the PLC cuts them at its own",
              "check that none is longer: CODESYS holds 80 characters, and OpenPLC 126"));
    }
    return warnings;
  }

  private void noteChanges(VariableScope scope, Map<Integer, String> changed) {
    // A table's states never had a type on a PLC, so nothing outside expects one.
    boolean isTable = !TableOutline.of(whole.program()).isEmpty();
    for (VariableScope.Line line : scope.lines()) {
      Variable variable = whole.program().variables().get(line.cell());
      Optional<String> name =
          scope.cell(line.cell()).filter(own -> Regions.root(own).equals(line.name()));
      boolean onTimer =
          scopes.isTimerOutput(line.cell())
              && NamePool.isLegal(variable.name().replaceFirst("\\.\\w+$", ""));
      if (name.isEmpty() || !scopes.isVisible(line.cell()) || onTimer) {
        continue;
      }
      boolean same =
          name.get().equals(variable.name())
              || variable.name().startsWith("%")
              || variable.aliases().stream().anyMatch(alias -> alias.endsWith("." + name.get()));
      String how =
          (same ? "" : " as " + name.get())
              + (variable.enumeration().isEmpty() || isTable ? "" : " with numbers for its values")
              + (variable.location().isEmpty() || IlDeclarations.isPortable(variable)
                  ? ""
                  : " without its address " + variable.location());
      if (!how.isEmpty()) {
        changed.putIfAbsent(line.cell(), whole.roles().names().of(line.cell()) + how);
      }
    }
  }
}
