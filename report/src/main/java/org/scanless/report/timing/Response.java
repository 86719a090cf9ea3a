package org.scanless.report.timing;

/**
 * The time from a change in the input image to the output image, in nanoseconds.
 *
 * @param justInTime at most this, when the change comes just before the inputs are read
 * @param max at most this, whenever it comes
 */
public record Response(long justInTime, long max) {
  /** The middle of that range. It is a typical figure, not a bound. */
  public long mean() {
    return justInTime + (max - justInTime) / 2;
  }
}
