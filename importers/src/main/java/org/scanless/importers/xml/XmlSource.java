package org.scanless.importers.xml;

import java.io.IOException;
import java.io.Reader;
import org.scanless.importers.drawing.PlcOpenCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** The characters of a file on their way to the parser, within the limits of size. */
final class XmlSource extends Reader {
  static final long MAX_CHARACTERS = 1L << 30;

  /** The parser holds a whole tag or comment in memory before it tells anyone. */
  static final int MAX_TAG = 4_000_000;

  private final String file;
  private final Reader characters;
  private long read;
  private long readAtLastEvent;
  private int line = 1;

  XmlSource(String file, Reader characters) {
    this.file = file;
    this.characters = characters;
  }

  String file() {
    return file;
  }

  int line() {
    return line;
  }

  Origin origin() {
    return Origin.of(file, line);
  }

  /** Notes that the parser has handed on all up to this line. */
  void reached(int line) {
    this.line = line;
    readAtLastEvent = read;
  }

  InputException pastLimit(String cause) {
    return new InputException(
        PlcOpenCode.XML_LIMIT.at(
            origin(), cause, "check that the file is sound, or export a part of the project"));
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (read - readAtLastEvent > MAX_TAG) {
      throw pastLimit("a tag, attribute or comment is longer than " + MAX_TAG + " characters");
    }
    if (read > MAX_CHARACTERS) {
      throw pastLimit("the file is longer than " + MAX_CHARACTERS + " characters");
    }
    int count = characters.read(buffer, offset, length);
    read += Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    characters.close();
  }
}
