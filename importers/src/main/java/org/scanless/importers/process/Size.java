package org.scanless.importers.process;

import java.util.Locale;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.model.diagnostic.Origin;

/** The sizes past which a file of processes is refused; see docs/processes.md. */
enum Size {
  CHARACTERS(4_000_000, "characters in a file of processes"),
  NAME(200, "characters in a name"),
  CELLS(100_000, "signals and variables"),
  STATEMENTS(100_000, "statements once instances and for loops are written out"),
  WORDS(5_000_000, "words once instances and for loops are written out"),
  COPIES(500_000, "statements once each loop is written out as often as a scan can go round it");

  private final long most;
  private final String what;

  Size(long most, String what) {
    this.most = most;
    this.what = what;
  }

  void check(long count, Origin origin) {
    if (count > most) {
      throw ImportCode.PROGRAM_LIMIT.error(
          origin,
          String.format(Locale.ROOT, "there are more than %,d %s", most, what),
          "make it smaller, or split it");
    }
  }
}
