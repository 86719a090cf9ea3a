package org.scanless.importers.xml;

import java.io.IOException;
import java.io.InputStream;
import org.scanless.importers.syntax.Diagnostics;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.importers.syntax.Project;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** Reads PLCopen XML. */
public final class PlcOpenReader {
  private PlcOpenReader() {}

  /**
   * Reads a file that starts like XML, in any encoding, or like a zip archive.
   *
   * @param file the path as the user gave it
   * @param diagnostics takes warnings, and errors after which reading can go on
   * @throws InputException if it cannot go on
   */
  public static Project read(String file, InputStream bytes, Diagnostics diagnostics)
      throws IOException {
    if (bytes.read() < 0) {
      throw new IOException("it is empty");
    }
    throw new InputException(
        ImportCode.UNREADABLE_FILE.at(Origin.of(file), "XML is not read yet", ""));
  }
}
