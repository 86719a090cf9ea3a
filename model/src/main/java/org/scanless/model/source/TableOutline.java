package org.scanless.model.source;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scanless.model.diagnostic.Origin;

/**
 * A decision table or a truth table.
 *
 * @param parts a decision table's columns or a truth table's rows, in the order of their tests
 * @param uncovered for a truth table, the origin of its UNCOVERED mark
 * @param divider for a table with a divided rate, what decides whether it runs
 * @param idle the action rows that no column marks
 * @param grid the headings and then the rows, as written, for a person to read
 */
public record TableOutline(
    String name,
    List<Part> parts,
    Optional<Origin> uncovered,
    Optional<Divider> divider,
    List<Origin> idle,
    List<List<String>> grid)
    implements Outline {

  /**
   * A column or a row.
   *
   * @param origin that of its TEST mark and of its PART mark
   * @param preparation works out the scratch cells that the condition reads
   */
  public record Part(Origin origin, List<Stmt> preparation, Expr condition) {}

  /**
   * A table runs in one of {@code rate} heartbeats.
   *
   * @param origin that of the TEST mark before the test of the counter
   * @param counter the name of the hidden variable that counts them
   */
  public record Divider(Origin origin, String counter, int rate) {}

  /** Whether only the first part whose condition holds takes effect. */
  public boolean isTruthTable() {
    return uncovered.isPresent();
  }

  /** The tables that run, from the top of the sheet. */
  public static List<TableOutline> of(Program program) {
    return program
        .provenance()
        .outlines(TableOutline.class)
        .sorted(Comparator.comparingInt(table -> table.parts().get(0).origin().line()))
        .toList();
  }
}
