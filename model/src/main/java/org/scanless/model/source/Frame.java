package org.scanless.model.source;

import java.util.List;

/**
 * Where a running body finds its cells. Scratch cells lie above data memory, stacked by call.
 *
 * @param top the first address above this call's scratch cells
 * @param references the address of each VAR_IN_OUT
 */
public record Frame(int instance, int scratch, int top, List<Integer> references) {
  /** The address of a place whose index is out of range. */
  public static final int NOWHERE = -1;

  public Frame {
    references = List.copyOf(references);
  }

  /** The frame from which programs are called. */
  public static Frame outermost(Program program) {
    int size = program.variables().size();
    return new Frame(0, size, size, List.of());
  }

  public Frame enter(Pou callee, int calleeInstance, List<Integer> calleeReferences) {
    return new Frame(calleeInstance, top, top + callee.scratch().size(), calleeReferences);
  }

  /** The address of a place before its indexes are added, or {@link #NOWHERE}. */
  public int start(Place place) {
    int base =
        switch (place.area()) {
          case GLOBAL -> 0;
          case INSTANCE -> instance;
          case SCRATCH -> scratch;
          case REFERENCE -> references.get(place.reference());
        };
    return base == NOWHERE ? NOWHERE : base + place.offset();
  }
}
