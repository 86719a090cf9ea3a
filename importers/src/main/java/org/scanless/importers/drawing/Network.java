package org.scanless.importers.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A rung.
 *
 * @param first its first element in the document, perhaps its title
 * @param members in document order, without rails, labels and title; perhaps none
 * @param labels those that mark it
 */
record Network(Vertex first, List<Vertex> members, List<Vertex> labels) {
  Network(Vertex first) {
    this(first, new ArrayList<>(), new ArrayList<>(0));
  }

  Vertex topmost() {
    return members.isEmpty() ? first : Collections.min(members, Positions.TOP_FIRST);
  }
}
