package org.scanless.model.value;

/** The standard timers: on-delay, off-delay and pulse. */
public enum TimerKind {
  TON,
  TOF,
  TP
}
