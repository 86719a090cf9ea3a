package org.scanless.pipeline;

import java.util.function.Consumer;
import org.scanless.model.diagnostic.Wording;

/** Tells a listener of each stage as it begins. Between stages is also where a job can stop. */
public record Progress(Consumer<String> listener) {
  public static final Progress SILENT = new Progress(stage -> {});

  /** Takes words such as "reading plant.xml". Refuses to go on if the thread is interrupted. */
  public void stage(String doing) {
    listener.accept(Wording.printable(doing));
    if (Thread.currentThread().isInterrupted()) {
      throw PipelineCode.interrupted();
    }
  }
}
