package org.scanless.model.value;

/**
 * A timer between two calls. Times are nanoseconds.
 *
 * @param input IN at the last call
 * @param preset PT at the last call
 * @param start when it last began to run
 * @param elapsed ET
 * @param output Q
 */
public record TimerState(
    Phase phase, boolean input, long preset, long start, long elapsed, boolean output) {
  public static final TimerState RESET = new TimerState(Phase.IDLE, false, 0, 0, 0, false);

  /** Where a timer is in its cycle. */
  public enum Phase {
    IDLE,
    RUNNING,
    DONE
  }

  /**
   * The state after one call.
   *
   * @param expiresAtStart whether a timer may expire in the very call that starts it
   */
  public TimerState call(TimerKind kind, boolean expiresAtStart, boolean in, long pt, long now) {
    boolean active = kind == TimerKind.TOF ? !in : in;
    boolean starts = phase == Phase.IDLE && active && in != input;
    Phase next = starts ? Phase.RUNNING : phase;
    long began = starts ? now : start;
    long et = elapsed;
    if (next == Phase.RUNNING && (expiresAtStart || !starts)) {
      et = Math.min(now - began, pt);
      next = et == pt ? Phase.DONE : next;
    }
    if (!active && (kind != TimerKind.TP || next == Phase.DONE)) {
      next = Phase.IDLE;
      et = 0;
    }
    boolean q =
        switch (kind) {
          case TON -> next == Phase.DONE;
          case TOF -> in || next == Phase.RUNNING;
          case TP -> next == Phase.RUNNING;
        };
    return new TimerState(next, in, pt, began, et, q);
  }

  /** Whether it runs and its time is up, so that a call now would end the run. */
  public boolean isDue(long now) {
    return phase == Phase.RUNNING && now - start >= preset;
  }

  /** What ET would be after a call now with unchanged inputs, while it runs; else ET. */
  public long elapsedAt(long now) {
    return phase == Phase.RUNNING ? Math.min(now - start, preset) : elapsed;
  }
}
