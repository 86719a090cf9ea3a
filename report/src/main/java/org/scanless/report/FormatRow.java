package org.scanless.report;

import java.util.OptionalLong;
import java.util.stream.Stream;
import org.scanless.partitioner.xml.OwnFiles;
import org.scanless.verifier.trace.Sheet;

/** The row of a timing sheet or a waiver file that gives its format version. */
public final class FormatRow {
  private FormatRow() {}

  /** Whether a row starts with the word format, in this column. */
  public static boolean is(Sheet sheet, Sheet.Row row, String keyColumn) {
    return sheet.cell(row, keyColumn).equalsIgnoreCase("format");
  }

  /** The row's value or, without one, its first number. A spreadsheet may have added decimals. */
  public static OptionalLong version(Sheet sheet, Sheet.Row row) {
    String value = sheet.cell(row, "value");
    return (value.isEmpty() ? row.cells().stream() : Stream.of(value))
        .map(cell -> cell.replaceFirst("[.,]0+$", ""))
        .filter(cell -> cell.matches("[1-9][0-9]{0,17}"))
        .mapToLong(Long::parseLong)
        .findFirst();
  }

  /** Call this before any other check, since a newer format may have other columns. */
  public static void refuseNewer(Sheet sheet, String keyColumn, int known) {
    for (Sheet.Row row : sheet.rows()) {
      if (is(sheet, row, keyColumn)) {
        version(sheet, row)
            .ifPresent(found -> OwnFiles.requireVersion(sheet.origin(row), found, known));
      }
    }
  }
}
