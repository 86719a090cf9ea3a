package org.scanless.importers;

import java.nio.file.Path;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Program;

/** Reads a PLC program into the source model. */
public final class Importer {
  private Importer() {}

  /**
   * Reads PLCopen XML, IL or ST from a file, or {@code plc.xml} from a folder.
   *
   * @throws InputException with all errors and warnings, if there is an error
   */
  public static Program load(Path fileOrFolder, ImportOptions options) {
    return loadText(fileOrFolder.toString(), "", options);
  }

  /** As {@link #load}, for the content of a file of this name. */
  public static Program loadText(String name, String text, ImportOptions options) {
    if (text.isBlank()) {
      throw new InputException(ImportCode.UNREADABLE_FILE.at(Origin.of(name), "it is empty", ""));
    }
    throw new InputException(
        ImportCode.UNREADABLE_FILE.at(Origin.of(name), "programs are not bound yet", ""));
  }
}
