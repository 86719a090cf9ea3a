package org.scanless.importers.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/**
 * A CSV text with commas, semicolons, tabs or bars; with padding, empty rows, and titles on top.
 *
 * @param titles the lines above the first row
 * @param rows those that are not empty
 */
public record Csv(char delimiter, List<String> titles, List<Row> rows) {
  public static final String DELIMITERS = ",;\t|";

  /**
   * The cells of a row, stripped.
   *
   * @param number as a spreadsheet counts: less than the line where a cell above has a line break
   */
  public record Row(int line, int number, List<String> cells) {}

  /**
   * Reads from the first line for which {@code start} gives a delimiter; empty if there is none.
   *
   * @throws InputException with the code {@code fault}, for broken quotes
   */
  public static Optional<Csv> parse(
      String file, String text, Function<String, Optional<Character>> start, Code fault) {
    // A DOS end-of-file mark may end the text.
    List<String> lines = text.replaceFirst("\u001A\\z", "").lines().toList();
    for (int first = 0; first < lines.size(); first++) {
      Optional<Character> delimiter = start.apply(lines.get(first));
      if (delimiter.isPresent()) {
        List<Row> rows = rows(file, lines, first, format(delimiter.get()), fault);
        return Optional.of(new Csv(delimiter.get(), lines.subList(0, first), rows));
      }
    }
    return Optional.empty();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != '\t')
        .get();
  }

  private static List<Row> rows(
      String file, List<String> lines, int first, CSVFormat format, Code fault) {
    List<Row> rows = new ArrayList<>();
    int line = first + 1;
    int number = countRows(lines.subList(0, first), format);
    String text = String.join("\n", lines.subList(first, lines.size()));
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        number++;
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, number, cells));
        }
        line = first + (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          fault.at(
              Origin.of(file, line),
              "a quoted cell is not closed, or text follows its closing quote",
              "correct the quotes"));
    }
    return rows;
  }

  /** Titles need not be good CSV. If they are not, each line is a row. */
  private static int countRows(List<String> titles, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(String.join("\n", titles) + "\n", format)) {
      return titles.isEmpty() ? 0 : (int) parser.stream().count();
    } catch (IOException | UncheckedIOException e) {
      return titles.size();
    }
  }
}
