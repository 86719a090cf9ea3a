package org.scanless.model.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Cites many places in few words. */
public final class Places {
  private Places() {}

  /** By POU, and then by rung or line, with neighbours joined: "Main rung 3-7". */
  public static List<String> sorted(Collection<Origin> origins) {
    return inOrder(
        origins.stream()
            .sorted(Comparator.comparing(Origin::pou).thenComparingInt(Origin::number))
            .toList());
  }

  /** In the order given, with neighbours joined. */
  public static List<String> inOrder(List<Origin> origins) {
    Set<String> places = new LinkedHashSet<>();
    int first = 0;
    for (int i = 1; i <= origins.size(); i++) {
      Origin last = origins.get(i - 1);
      if (i == origins.size() || !follows(origins.get(i), last)) {
        Origin start = origins.get(first);
        places.add(start.cite() + (last.number() > start.number() ? "-" + last.number() : ""));
        first = i;
      }
    }
    return List.copyOf(places);
  }

  private static boolean follows(Origin next, Origin last) {
    int step = next.number() - last.number();
    return next.pou().equals(last.pou())
        && next.part().isEmpty()
        && last.part().isEmpty()
        && (step == 0 || step == 1);
  }
}
