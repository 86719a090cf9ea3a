package org.scanless.verifier.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanless.importers.xml.Encodings;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Program;
import org.scanless.model.source.Provenance;
import org.scanless.model.source.Stmt;

/**
 * Tells when two opaque statements are the same code. The model keeps nothing of such code but its
 * name, so the text of the POU around it must be the same too, white space between tags aside.
 */
final class OpaqueIdentities implements Function<Stmt.Opaque, Object> {
  private static final Pattern POU =
      Pattern.compile("<(?:\\w+:)?pou\\s[^>]*?\\bname\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final Pattern END = Pattern.compile("</(?:\\w+:)?pou\\s*>");

  private final Program program;
  private final boolean callsByName;
  private final Map<String, Map<String, String>> texts = new HashMap<>();

  /**
   * With {@code callsByName}, calls of a library's block or function need only have its name and
   * pins.
   */
  OpaqueIdentities(Program program, boolean callsByName) {
    this.program = program;
    this.callsByName = callsByName;
  }

  @Override
  public Object apply(Stmt.Opaque statement) {
    // A task's call of a library's program has no text but that name.
    if (statement.what().matches("program [\\w.]+")
        || (callsByName
            && statement.what().matches("(output \\w+ of )?(block|function) [\\w.]+"))) {
      return List.of(statement.what(), statement.pins());
    }
    Origin origin = statement.origin();
    String pou = origin.pou().replaceFirst("\\..*", "").toUpperCase(Locale.ROOT);
    Map<String, String> pous = texts.computeIfAbsent(origin.file(), OpaqueIdentities::pous);
    String text = pous.getOrDefault(pou, pous.get(""));
    return List.of(
        statement.what(),
        text != null
            ? text
            : program.provenance().files().stream().map(Provenance.SourceFile::sha256).toList());
  }

  /** The text of each POU of a project by its name, and under "" that of all. */
  private static Map<String, String> pous(String file) {
    Map<String, String> pous = new TreeMap<>();
    if (file.isEmpty() || !Files.isRegularFile(Path.of(file))) {
      return pous;
    }
    StringWriter whole = new StringWriter();
    try (InputStream bytes = Files.newInputStream(Path.of(file));
        Reader characters = Encodings.decode(file, bytes)) {
      characters.transferTo(whole);
    } catch (IOException | InputException e) {
      return pous;
    }
    String text = whole.toString();
    Matcher end = END.matcher(text);
    for (Matcher start = POU.matcher(text); start.find() && end.find(start.end()); ) {
      String body =
          text.substring(start.start(), end.end()).replace("\r", "").replaceAll(">\\s++<", "><");
      pous.merge(start.group(1).toUpperCase(Locale.ROOT), body, String::concat);
    }
    if (!pous.isEmpty()) {
      pous.put("", String.join("", pous.values()));
    }
    return pous;
  }
}
