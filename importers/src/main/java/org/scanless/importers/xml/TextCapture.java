package org.scanless.importers.xml;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.xml.sax.Attributes;

/**
 * Gathers the text inside an element, whatever XHTML it is wrapped in. It has one "\n" for each
 * line of the file, so that a line in the text is a line in the file. A line end that only markup
 * makes, such as {@code <br/>}, is a lone "\r".
 */
final class TextCapture {
  static final int MAX_TEXT = 50_000_000;

  private static final Set<String> LINES = Set.of("br", "p", "div", "pre", "li", "tr");
  private static final Set<String> PROSE = Set.of("head", "documentation", "comment");
  private static final List<String> NAMING =
      List.of("name", "typeName", "instanceName", "duration", "indicator");

  private final StringBuilder text = new StringBuilder();
  private final XmlSource source;
  private final boolean namesOnly;
  private int line;
  private int depth;

  /** The depth of the prose that is being passed over, or 0. */
  private int prose;

  /** With {@code namesOnly}, every tag ends a line, and names in attributes are kept too. */
  TextCapture(XmlSource source, boolean namesOnly) {
    this.source = source;
    this.namesOnly = namesOnly;
    this.line = source.line();
  }

  void open(String name, Attributes attributes) {
    depth++;
    if (prose == 0 && PROSE.contains(name)) {
      prose = depth;
    }
    if (namesOnly && prose == 0 && !name.equals("data")) {
      for (String naming : NAMING) {
        text.append('\r').append(Objects.requireNonNullElse(attributes.getValue(naming), ""));
      }
    }
    tag(name);
  }

  /** Whether the tag was one inside the text, and not its end. */
  boolean close(String name) {
    if (depth == 0) {
      return false;
    }
    if (prose == depth--) {
      prose = 0;
    }
    tag(name);
    return true;
  }

  void append(char[] characters, int start, int length) {
    if (prose > 0) {
      return;
    }
    int lineEnds = 0;
    for (int i = start; i < start + length; i++) {
      lineEnds += characters[i] == '\n' ? 1 : 0;
    }
    if (length == 1 && lineEnds == 1 && line == source.line()) {
      // A character reference: the parser is still on the same line.
      text.append('\r');
    } else {
      catchUp(source.line() - lineEnds);
      text.append(characters, start, length);
      line += lineEnds;
    }
    checkLength();
  }

  String text() {
    return text.toString();
  }

  private void tag(String name) {
    catchUp(source.line());
    if (namesOnly || LINES.contains(name)) {
      text.append('\r');
    }
    checkLength();
  }

  /** Adds the line ends that were inside tags and comments. */
  private void catchUp(int target) {
    for (; line < target; line++) {
      text.append('\n');
    }
  }

  private void checkLength() {
    if (text.length() > MAX_TEXT) {
      throw source.pastLimit("a text is longer than " + MAX_TEXT + " characters");
    }
  }
}
