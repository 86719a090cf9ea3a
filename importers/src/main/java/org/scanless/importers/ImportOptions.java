package org.scanless.importers;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scanless.model.source.Dialect;

/**
 * What the user says about a program, beside its file.
 *
 * @param dialect overrides the detected one
 * @param pou runs this program, block or function alone, in place of the file's tasks
 * @param libraries files with declarations or bodies that the program lacks
 */
public record ImportOptions(Optional<Dialect> dialect, Optional<String> pou, List<Path> libraries) {
  public static final ImportOptions DEFAULT =
      new ImportOptions(Optional.empty(), Optional.empty(), List.of());

  public ImportOptions {
    libraries = List.copyOf(libraries);
  }
}
