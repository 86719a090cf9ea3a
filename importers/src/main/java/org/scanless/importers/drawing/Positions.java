package org.scanless.importers.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The orders that come from where elements are. */
final class Positions {
  /** A row takes all that lies less than this below its first element. */
  static final int ROW = 10;

  static final Comparator<Vertex> AS_LISTED = Comparator.comparingInt(vertex -> vertex.index);

  static final Comparator<Vertex> TOP_FIRST =
      Comparator.<Vertex>comparingDouble(vertex -> vertex.element.y())
          .thenComparingDouble(vertex -> vertex.element.x())
          .thenComparing(AS_LISTED);

  private Positions() {}

  /** Rows downwards, each from left to right. Ties keep the order given. */
  static List<Vertex> sort(List<Vertex> vertices) {
    return rows(vertices).stream().flatMap(List::stream).toList();
  }

  static List<List<Vertex>> rows(List<Vertex> vertices) {
    List<Integer> downwards =
        IntStream.range(0, vertices.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> vertices.get(i).element.y()))
            .toList();
    Comparator<Integer> across =
        Comparator.<Integer>comparingDouble(i -> vertices.get(i).element.x())
            .thenComparing(Comparator.naturalOrder());
    List<List<Vertex>> rows = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= downwards.size(); end++) {
      double top = vertices.get(downwards.get(start)).element.y();
      if (end == downwards.size() || vertices.get(downwards.get(end)).element.y() - top >= ROW) {
        rows.add(downwards.subList(start, end).stream().sorted(across).map(vertices::get).toList());
        start = end;
      }
    }
    return rows;
  }
}
