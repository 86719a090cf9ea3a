package org.scanless.model.source;

import java.util.List;

/**
 * Where a statement finds a cell, or the first cell of a run: the area's base, plus the offset,
 * plus each index's term. With an index out of range it is nowhere: a read gives zero, and a write
 * or a call does nothing.
 *
 * @param reference which VAR_IN_OUT, in area REFERENCE; else 0
 */
public record Place(Area area, int reference, int offset, List<Index> indexes) {

  /** What an offset counts from. */
  public enum Area {
    /** The start of {@link Program#variables}: globals, located variables, program instances. */
    GLOBAL,
    /** The running POU's instance. */
    INSTANCE,
    /** The running call's {@link Pou#scratch} cells. */
    SCRATCH,
    /** The place that the caller gave for a VAR_IN_OUT. */
    REFERENCE
  }

  /** Adds (value - lower) * stride, if that integer value is one of the count from lower up. */
  public record Index(Expr value, long lower, int count, int stride) {}

  public Place {
    indexes = List.copyOf(indexes);
  }

  public static Place of(Area area, int offset) {
    return new Place(area, 0, offset, List.of());
  }

  public Place plus(int cells) {
    return new Place(area, reference, offset + cells, indexes);
  }
}
