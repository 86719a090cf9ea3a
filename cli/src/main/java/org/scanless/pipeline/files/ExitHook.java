package org.scanless.pipeline.files;

import org.scanless.pipeline.PipelineCode;

/** An action that runs if Java is told to exit, as by Ctrl-C, before this is closed. */
final class ExitHook implements AutoCloseable {
  private final Thread hook;

  /** Refuses if Java is exiting already, since what begins now could be cut off anywhere. */
  ExitHook(Runnable action) {
    this.hook = new Thread(action, "scanless-exit");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw PipelineCode.interrupted();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The action is running, and ends by itself.
    }
  }
}
