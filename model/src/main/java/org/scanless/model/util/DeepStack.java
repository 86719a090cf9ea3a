package org.scanless.model.util;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads whose stack holds a walk of the deepest program that the limits allow. */
public final class DeepStack {
  /** It is reserved, not used: only the pages that a walk touches cost memory. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  public static Thread thread(Runnable work) {
    return new Thread(null, work, "scanless", BYTES);
  }

  /**
   * Gives the result of the work, or throws what it threw. An interrupt is passed on to the work
   * and stays set; the call still returns only when the work has ended.
   */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    boolean early = Thread.currentThread().isInterrupted();
    Thread worker =
        thread(
            () -> {
              if (early) {
                Thread.currentThread().interrupt();
              }
              task.run();
            });
    worker.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          worker.interrupt();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
