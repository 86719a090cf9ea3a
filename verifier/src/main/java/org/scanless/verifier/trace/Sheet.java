package org.scanless.verifier.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.partitioner.xml.OwnFiles;
import org.scanless.verifier.sim.SimulationCode;

/**
 * A CSV file as people and spreadsheets save it: in UTF-8, UTF-16 or Windows-1252; with commas,
 * semicolons, tabs or bars; with padding, empty rows, and titles above the header.
 *
 * @param rows those below the header that are not empty
 */
public record Sheet(String file, char delimiter, Row header, List<Row> rows) {
  private static final String DELIMITERS = ",;\t|";

  /** The cells of a row, stripped, and the line on which it starts. */
  public record Row(int line, List<String> cells) {}

  /** Reads a file whose header is the first line that has {@code keyColumn} as a cell. */
  public static Sheet read(Path file, String keyColumn) {
    return parse(file.toString(), decode(OwnFiles.bytes(file)), keyColumn);
  }

  public static Sheet parse(String file, String text, String keyColumn) {
    String edge = "[" + DELIMITERS + "]";
    Pattern key =
        Pattern.compile(
            "(?i)(^|"
                + edge
                + ")[ \\u00A0\"]{0,64}"
                + keyColumn
                + "[ \\u00A0\"]{0,64}("
                + edge
                + "|$)");
    List<String> lines = text.lines().toList();
    for (int first = 0; first < lines.size(); first++) {
      Matcher found = key.matcher(lines.get(first));
      if (found.find()) {
        char delimiter = (found.group(2) + found.group(1) + ";").charAt(0);
        List<Row> rows =
            rows(file, String.join("\n", lines.subList(first, lines.size())), delimiter, first);
        return new Sheet(file, delimiter, rows.get(0), rows.subList(1, rows.size()));
      }
    }
    boolean zipped = text.startsWith("PK");
    throw error(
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

  private static List<Row> rows(String file, String text, char delimiter, int linesAbove) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .get();
    List<Row> rows = new ArrayList<>();
    int line = linesAbove + 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
        line = linesAbove + (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw error(
          Origin.of(file, line),
          "a quoted cell is not closed, or text follows its closing quote",
          "correct the quotes");
    }
    return rows;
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
    // A byte order mark may start the file, and a DOS end-of-file mark end it.
    return text.replaceFirst("^\uFEFF+", "").replaceFirst("\u001A\\z", "");
  }
}
