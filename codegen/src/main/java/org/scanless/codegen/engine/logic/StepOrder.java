package org.scanless.codegen.engine.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Orders steps so that each finds its operands. A memory is overwritten after the last step that
 * needs its old value; where no order allows that, the old value is saved first.
 */
final class StepOrder {
  private StepOrder() {}

  static List<Step> of(List<Step> steps) {
    List<Step> pending = needed(steps);
    List<Step> ordered = new ArrayList<>();
    while (!pending.isEmpty()) {
      BitSet missing = new BitSet();
      pending.stream()
          .filter(step -> step.gives() != Step.NOTHING)
          .forEach(step -> missing.set(step.gives()));
      List<Step> ready =
          pending.stream()
              .filter(step -> !step.reads().intersects(missing))
              .filter(step -> step.kind() != Step.Kind.RESTART || !isRead(step, pending))
              .toList();
      Step next =
          ready.stream().filter(step -> !destroys(step, pending)).findFirst().orElse(ready.get(0));
      if (destroys(next, pending) || (next.kind() == Step.Kind.UPDATE && next.toggles())) {
        ordered.add(
            Step.of(
                Step.Kind.SAVE,
                next.target(),
                Step.NOTHING,
                next.function().getFactory().ithVar(next.target()),
                next.place()));
      }
      ordered.add(next);
      pending.remove(next);
    }
    return ordered;
  }

  private static boolean destroys(Step step, List<Step> pending) {
    return step.kind() == Step.Kind.UPDATE && isRead(step, pending);
  }

  private static boolean isRead(Step step, List<Step> pending) {
    return pending.stream()
        .anyMatch(other -> other.reads().get(step.target()) && !other.equals(step));
  }

  /** The steps that the outputs need; a function may have lost some of its gates' operands. */
  private static List<Step> needed(List<Step> steps) {
    BitSet read = new BitSet();
    List<Step> needed = List.of();
    int before = -1;
    while (needed.size() > before) {
      before = needed.size();
      needed =
          steps.stream()
              .filter(
                  step ->
                      step.kind() == Step.Kind.DRIVE
                          || read.get(step.target())
                          || (step.gives() != Step.NOTHING && read.get(step.gives())))
              .toList();
      needed.forEach(step -> read.or(step.reads()));
    }
    return new ArrayList<>(needed);
  }
}
