package org.scanless.importers.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanless.importers.drawing.PlcOpenCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/**
 * Decodes XML as people save it. An editor that saves in another encoding leaves the declaration as
 * it was, so the bytes count for more than the declaration does.
 */
public final class Encodings {
  private static final int HEAD = 1024;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*<\\?xml\\s[^>]*\\?>");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private Encodings() {}

  /** The text without its byte order mark, and with spaces in place of its XML declaration. */
  public static Reader decode(String file, InputStream bytes) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(bytes, HEAD);
    byte[] head = stream.readNBytes(HEAD);
    stream.unread(head);
    String start = new String(head, StandardCharsets.ISO_8859_1);
    Formats.requireNoArchive(start, Origin.of(file));
    Reader decoded = new InputStreamReader(stream, decoder(file, start));
    CharBuffer first = CharBuffer.allocate(HEAD);
    int count = 0;
    while (first.hasRemaining() && count >= 0) {
      count = decoded.read(first);
    }
    String text = first.flip().toString().replaceFirst("\\A\uFEFF+", "");
    PushbackReader reader = new PushbackReader(decoded, HEAD);
    reader.unread(
        DECLARATION
            .matcher(text)
            .replaceFirst(found -> found.group().replaceAll("\\S", " "))
            .toCharArray());
    return reader;
  }

  private static CharsetDecoder decoder(String file, String start) {
    if (start.startsWith("\u00FF\u00FE") || start.indexOf('\0') == 1) {
      return replacing(StandardCharsets.UTF_16LE);
    }
    if (start.startsWith("\u00FE\u00FF") || start.indexOf('\0') == 0) {
      return replacing(StandardCharsets.UTF_16BE);
    }
    // After a UTF-8 byte order mark, no declaration is found.
    Matcher declaration = DECLARATION.matcher(start);
    Matcher encoding = ENCODING.matcher(declaration.find() ? declaration.group() : "");
    String name = encoding.find() ? encoding.group(1).toUpperCase(Locale.ROOT) : "UTF-8";
    if (name.matches("UTF.*|UNICODE|(US-)?ASCII|ANSI|ISO-8859-1|LATIN-?1|WINDOWS-1252")) {
      return new Utf8OrWindows();
    }
    try {
      return replacing(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          PlcOpenCode.MALFORMED_XML.at(
              Origin.of(file, 1),
              "the encoding " + name + " is not known",
              "save the file as UTF-8"));
    }
  }

  private static CharsetDecoder replacing(Charset charset) {
    return charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  /** UTF-8, in which a byte that fits no character is read as Windows Latin-1. */
  private static final class Utf8OrWindows extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrWindows() {
      super(StandardCharsets.UTF_8, 1, 1);
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, WINDOWS));
        result = utf8.decode(in, out, false);
      }
      return result;
    }
  }
}
