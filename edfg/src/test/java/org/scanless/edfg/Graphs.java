package org.scanless.edfg;

import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.lower.Lowering;
import org.scanless.importers.ImportOptions;
import org.scanless.importers.Importer;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.RoleOptions;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;

/**
 * Graphs of small ST bodies, over the inputs A, B, C and N, the outputs Y and K, and a marker M.
 */
public final class Graphs {
  private Graphs() {}

  public static Graph of(String body) {
    return ofProgram(
        "PROGRAM P VAR_INPUT A, B, C : BOOL; N : INT; END_VAR VAR_OUTPUT Y : BOOL; K : INT; END_VAR"
            + " VAR M : BOOL; I : INT; T : TON; END_VAR\n"
            + body
            + "\nEND_PROGRAM");
  }

  public static Graph ofProgram(String text) {
    Program program = Importer.loadText("test.st", text, ImportOptions.DEFAULT);
    return Lowering.lower(program, Roles.of(program, RoleOptions.NONE));
  }

  public static int write(Graph graph, String name) {
    return graph
        .writeOf(graph.roles().names().find(name, "", Origin.NONE).variable())
        .orElseThrow();
  }
}
