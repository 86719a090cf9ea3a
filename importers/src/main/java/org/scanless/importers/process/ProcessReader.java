package org.scanless.importers.process;

import org.scanless.importers.syntax.Diagnostics;
import org.scanless.importers.syntax.Project;
import org.scanless.importers.syntax.Snippet;
import org.scanless.importers.text.ProjectReader;
import org.scanless.model.source.Dialect;

/** Reads wait-statement processes. */
public final class ProcessReader {
  private ProcessReader() {}

  /** Whether this file is meant to be in this language. */
  public static boolean recognizes(Snippet file) {
    return file.origin().file().endsWith(".proc");
  }

  public static Project read(Snippet file, Dialect dialect, Diagnostics diagnostics) {
    return ProjectReader.read(file, dialect, diagnostics);
  }
}
