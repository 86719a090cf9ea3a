package org.scanless.importers.table;

import java.util.List;
import java.util.Map;
import org.scanless.model.source.TableOutline;

/** The rows of one table. */
interface Table {
  int MAX_SHOWN_CELLS = 20_000;

  /** As in {@code Provenance.Body}. */
  String language();

  /** Takes its next row. */
  void add(Row row);

  /** Refuses it if it lacks the rows that it needs. */
  void finish();

  /** Emits its statements, and reports the errors in its cells. */
  TableOutline bind(Statements out);

  /** Rows, given by their columns' numbers, as a rectangle; nothing if no page could show that. */
  static List<List<String>> grid(List<Map<Integer, String>> rows, List<Integer> columns) {
    if ((long) rows.size() * columns.size() > MAX_SHOWN_CELLS) {
      return List.of();
    }
    return rows.stream()
        .map(row -> columns.stream().map(column -> row.getOrDefault(column, "")).toList())
        .toList();
  }
}
