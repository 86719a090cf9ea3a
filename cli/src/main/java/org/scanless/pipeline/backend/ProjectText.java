package org.scanless.pipeline.backend;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Optional;
import org.scanless.codegen.BackEndCode;
import org.scanless.importers.xml.Encodings;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Provenance;
import org.scanless.model.util.Sha256;

/** Reads an imported PLCopen project again, since the importer keeps none of its text. */
final class ProjectText {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";

  private ProjectText() {}

  /** Its text, declared as UTF-8. Empty if it is not XML, or is a pipe. */
  static Optional<String> read(Provenance.SourceFile file) {
    Path path = Path.of(file.path());
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    MessageDigest digest = Sha256.start();
    StringWriter text = new StringWriter();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(path), digest);
        Reader characters = Encodings.decode(file.path(), bytes)) {
      // The decoder has blanked the old declaration.
      int first = characters.read();
      String lineEnd = "\n";
      for (; Character.isWhitespace(first); first = characters.read()) {
        lineEnd = first == '\r' ? "\r\n" : lineEnd;
      }
      if (first != '<') {
        return Optional.empty();
      }
      text.append(DECLARATION).append(lineEnd).append('<');
      characters.transferTo(text);
    } catch (IOException e) {
      throw refusal(file, "the project cannot be read again: " + e.getMessage());
    }
    if (!Sha256.finish(digest).equals(file.sha256())) {
      throw refusal(file, "the project changed during the build");
    }
    return Optional.of(text.toString());
  }

  private static InputException refusal(Provenance.SourceFile file, String cause) {
    return new InputException(
        BackEndCode.CANNOT_EMIT.at(Origin.of(file.path()), cause, "build again"));
  }
}
