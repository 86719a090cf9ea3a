package org.scanless.importers.drawing;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.scanless.importers.body.Box;
import org.scanless.model.source.Workload;
import org.scanless.model.source.Workload.Kind;

/** Counts the plain IL that a network takes as it is drawn, each element once. */
final class Workloads {
  private static final Set<String> LOGIC = Set.of("AND", "OR", "XOR", "NOT");

  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);

  private Workloads() {}

  static Workload of(Network network, Boxes boxes) {
    Workloads tally = new Workloads();
    network.members().forEach(member -> tally.element(member, boxes));
    Workload sum = Workload.NONE;
    for (Map.Entry<Kind, Long> count : tally.counts.entrySet()) {
      sum = sum.plus(count.getKey(), count.getValue());
    }
    return sum;
  }

  private void element(Vertex vertex, Boxes boxes) {
    switch (vertex.element.kind()) {
      case CONTACT, IN_VARIABLE -> add(Kind.LOGIC, 1);
      case COIL, OUT_VARIABLE -> add(Kind.STORE, 1);
      case IN_OUT_VARIABLE -> {
        add(Kind.STORE, vertex.links().isEmpty() ? 0 : 1);
        add(Kind.LOGIC, vertex.consumers.isEmpty() ? 0 : 1);
      }
      case BOX -> {
        add(Kind.JUMP, vertex.wiredEnable().isPresent() ? 1 : 0);
        boxes.callee(vertex).ifPresent(callee -> call(vertex, callee.kind()));
      }
      case JUMP, RETURN -> add(Kind.JUMP, 1);
      case LEFT_RAIL, RIGHT_RAIL, CONNECTOR, CONTINUATION, LABEL, TITLE -> {
        // These are wire, or no code at all.
      }
    }
    mark(vertex.element.mark());
    vertex.element.outputs().forEach(pin -> mark(pin.mark()));
    for (Vertex.Port port : vertex.ports) {
      if (port.isWired()) {
        add(Kind.LOGIC, port.links().size() - 1);
        mark(port.pin().mark());
      }
    }
  }

  private void call(Vertex box, Box.Kind callee) {
    boolean logic = LOGIC.contains(box.element.text().toUpperCase(Locale.ROOT));
    Kind kind =
        switch (callee) {
          case STANDARD_FUNCTION -> logic ? Kind.LOGIC : Kind.FUNCTION;
          case FUNCTION -> Kind.FUNCTION;
          case TIMER -> Kind.TIMER;
          case BLOCK, ACTION, UNKNOWN -> Kind.JUMP;
        };
    add(kind, 1);
    if (kind == Kind.TIMER || kind == Kind.JUMP) {
      add(
          Kind.STORE,
          box.ports.stream().filter(port -> port.isWired() && !port.isEnable()).count());
    }
  }

  private void mark(Mark mark) {
    if (mark.isEdge()) {
      add(Kind.LOGIC, 2);
      add(Kind.STORE, 1);
    }
  }

  private void add(Kind kind, long count) {
    counts.merge(kind, count, Long::sum);
  }
}
