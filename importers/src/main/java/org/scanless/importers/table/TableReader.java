package org.scanless.importers.table;

import org.scanless.importers.syntax.Diagnostics;
import org.scanless.importers.syntax.Project;
import org.scanless.importers.syntax.Snippet;
import org.scanless.importers.text.ProjectReader;
import org.scanless.model.source.Dialect;

/** Reads decision tables and truth tables from CSV. */
public final class TableReader {
  private TableReader() {}

  /** Whether this file is meant to be in this language. */
  public static boolean recognizes(Snippet file) {
    return file.origin().file().endsWith(".csv");
  }

  public static Project read(Snippet file, Dialect dialect, Diagnostics diagnostics) {
    return ProjectReader.read(file, dialect, diagnostics);
  }
}
