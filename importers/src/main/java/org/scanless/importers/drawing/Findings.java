package org.scanless.importers.drawing;

import java.util.ArrayList;
import java.util.List;
import org.scanless.importers.body.BodyBuilder;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.diagnostic.Severity;

/** Places a drawing's diagnostics at their elements. They wait until the rungs have numbers. */
final class Findings {
  private final List<Runnable> waiting = new ArrayList<>();
  private final String file;
  private final BodyBuilder out;
  private boolean released;
  private boolean errors;

  Findings(String file, BodyBuilder out) {
    this.file = file;
    this.out = out;
  }

  Origin origin(Vertex vertex) {
    return new Origin(file, vertex.element.line(), 0, out.name(), vertex.rung);
  }

  void report(PlcOpenCode code, Vertex at, String cause, String remedy) {
    errors |= code.severity() == Severity.ERROR;
    Runnable report = () -> out.report(code.at(origin(at), cause, remedy));
    if (released) {
      report.run();
    } else {
      waiting.add(report);
    }
  }

  /** For an error after which the drawing cannot be ordered. */
  InputException fatal(PlcOpenCode code, Vertex at, String cause, String remedy) {
    return new InputException(code.at(origin(at), cause, remedy));
  }

  void release() {
    released = true;
    waiting.forEach(Runnable::run);
  }

  boolean hasErrors() {
    return errors;
  }
}
