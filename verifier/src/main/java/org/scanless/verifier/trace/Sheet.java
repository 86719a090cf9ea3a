package org.scanless.verifier.trace;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanless.importers.csv.Csv;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.partitioner.xml.OwnFiles;
import org.scanless.verifier.sim.SimulationCode;

/**
 * A {@link Csv} file with a header, in UTF-8, UTF-16 or Windows-1252.
 *
 * @param rows those below the header that are not empty
 */
public record Sheet(String file, char delimiter, Row header, List<Row> rows) {
  /** The cells of a row, stripped, and the line on which it starts. */
  public record Row(int line, List<String> cells) {}

  /** Reads a file whose header is the first line that has {@code keyColumn} as a cell. */
  public static Sheet read(Path file, String keyColumn) {
    return parse(file.toString(), decode(OwnFiles.bytes(file)), keyColumn);
  }

  public static Sheet parse(String file, String text, String keyColumn) {
    String edge = "[" + Csv.DELIMITERS + "]";
    Pattern key =
        Pattern.compile(
            "(?i)(^|"
                + edge
                + ")[ \\u00A0\"]{0,64}"
                + keyColumn
                + "[ \\u00A0\"]{0,64}("
                + edge
                + "|$)");
    Csv csv =
        Csv.parse(file, text, line -> delimiter(key.matcher(line)), SimulationCode.BAD_TRACE)
            .orElseThrow(() -> noHeader(file, text, keyColumn));
    List<Row> rows = csv.rows().stream().map(row -> new Row(row.line(), row.cells())).toList();
    return new Sheet(file, csv.delimiter(), rows.get(0), rows.subList(1, rows.size()));
  }

  private static Optional<Character> delimiter(Matcher key) {
    return key.find()
        ? Optional.of((key.group(2) + key.group(1) + ";").charAt(0))
        : Optional.empty();
  }

  private static InputException noHeader(String file, String text, String keyColumn) {
    boolean zipped = text.startsWith("PK");
    return error(
        Origin.of(file, 1),
        zipped
            ? "this is a workbook, not a CSV file"
            : "no line is a header with the column " + keyColumn,
        zipped
            ? "save the sheet as CSV"
            : "start the table with a line such as " + keyColumn + ",Start,Stop");
  }

  static InputException error(Origin origin, String cause, String remedy) {
    return new InputException(SimulationCode.BAD_TRACE.at(origin, cause, remedy));
  }

  private static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else if (bytes.length >= 2
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    return text.replaceFirst("^\uFEFF+", "");
  }
}
