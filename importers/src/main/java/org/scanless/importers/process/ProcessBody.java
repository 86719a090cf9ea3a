package org.scanless.importers.process;

import java.util.Optional;
import org.scanless.importers.body.BodyBuilder;
import org.scanless.importers.syntax.Body;
import org.scanless.model.process.Processes;
import org.scanless.model.source.Outline;

/** All processes of a file as one body, in which each instance has its turn. */
record ProcessBody(Processes processes, Books books, int size) implements Body.Translated {
  @Override
  public String language() {
    return "process";
  }

  @Override
  public Optional<Outline> outline() {
    return Optional.of(processes);
  }

  @Override
  public void bind(BodyBuilder out) {
    Pen pen = new Pen(out, books);
    Signals signals = new Signals(processes, books, pen);
    signals.before();
    for (int i = 0; i < processes.instances().size(); i++) {
      new InstanceWriter(processes, pen, signals).write(i);
    }
    signals.after();
  }
}
