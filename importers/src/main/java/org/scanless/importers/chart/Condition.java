package org.scanless.importers.chart;

import java.util.List;
import org.scanless.importers.drawing.Element;
import org.scanless.importers.syntax.Body;

/** What a transition waits for. */
public sealed interface Condition {
  /** None is given, which is an error once the chart runs. */
  record Missing() implements Condition {}

  /** A named transition of the POU, or else a BOOL. */
  record Named(String name) implements Condition {}

  /** Code in the transition itself. A drawing gives its value to this name. */
  record Inline(String name, Body body) implements Condition {}

  /** Wires from the contacts and boxes that are drawn in the chart. */
  record Wired(List<Element.Wire> wires) implements Condition {}
}
