package org.scanless.codegen.portable.compile;

import java.util.List;
import java.util.stream.IntStream;
import org.scanless.model.source.Variable;

/** Data memory by declared variable: an array, a structure or a block's instance is one region. */
public final class Regions {
  private final int[] regionOf;
  private final int[] starts;

  public Regions(List<Variable> variables) {
    regionOf = new int[variables.size()];
    IntStream.Builder found = IntStream.builder();
    int region = -1;
    for (int cell = 0; cell < variables.size(); cell++) {
      if (cell == 0 || !together(variables.get(cell - 1), variables.get(cell))) {
        found.add(cell);
        region++;
      }
      regionOf[cell] = region;
    }
    starts = found.add(variables.size()).build().toArray();
  }

  private static boolean together(Variable a, Variable b) {
    return a.scope().equals(b.scope()) && root(a.name()).equals(root(b.name()));
  }

  /** The declared name at the head of a path such as {@code Row[2].X}. */
  public static String root(String path) {
    int end = 0;
    while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
      end++;
    }
    return path.startsWith("%") ? path : path.substring(0, end);
  }

  public int count() {
    return starts.length - 1;
  }

  public int of(int cell) {
    return regionOf[cell];
  }

  public int start(int region) {
    return starts[region];
  }

  public IntStream cells(int region) {
    return IntStream.range(starts[region], starts[region + 1]);
  }
}
