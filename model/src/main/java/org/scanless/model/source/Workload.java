package org.scanless.model.source;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A count of PLC instructions by kind, which a target can price. */
public final class Workload {
  public static final Workload NONE = new Workload(new long[Kind.values().length]);

  /** The kinds of instruction that a target prices apart. */
  public enum Kind {
    /** LD, a contact, a read variable box, and AND, OR, XOR, NOT and ")". */
    LOGIC,
    /** ST, S, R, a coil, a written variable box, and copying a value to a block's input. */
    STORE,
    /** A jump, a return, or the call of a body. */
    JUMP,
    /** Any other operator or standard function. */
    FUNCTION,
    /** The call of a timer. */
    TIMER
  }

  private final long[] counts;

  private Workload(long[] counts) {
    this.counts = counts;
  }

  public static Workload of(Kind kind, long count) {
    return NONE.plus(kind, count);
  }

  @SuppressWarnings("EnumOrdinal") // A private dense table.
  public Workload plus(Kind kind, long count) {
    long[] sum = counts.clone();
    sum[kind.ordinal()] += count;
    return new Workload(sum);
  }

  public Workload plus(Workload other) {
    long[] sum = counts.clone();
    Arrays.setAll(sum, i -> counts[i] + other.counts[i]);
    return new Workload(sum);
  }

  @SuppressWarnings("EnumOrdinal") // A private dense table.
  public long count(Kind kind) {
    return counts[kind.ordinal()];
  }

  public long instructions() {
    return Arrays.stream(counts).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Workload that && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return Arrays.stream(Kind.values())
        .map(kind -> kind + "=" + count(kind))
        .collect(Collectors.joining(" "));
  }
}
