package org.scanless.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Program;

/** The output of {@code check --format json}; see docs/diagnostics.md. */
final class CheckJson {
  private static final int FORMAT_VERSION = 1;

  /** One file's outcome; it has no program if it was refused. */
  record Checked(Path file, Optional<Program> program, List<Diagnostic> diagnostics) {}

  private CheckJson() {}

  static String print(List<Checked> results) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("formatVersion", FORMAT_VERSION);
    ArrayNode programs = root.putArray("programs");
    ArrayNode findings = root.putArray("findings");
    for (Checked result : results) {
      ObjectNode entry =
          programs
              .addObject()
              .put("file", result.file().toString())
              .put("imported", result.program().isPresent());
      result.program().ifPresent(program -> entry.put("dialect", program.dialect().toString()));
      for (Diagnostic diagnostic : result.diagnostics()) {
        Origin origin = diagnostic.origin();
        findings
            .addObject()
            .put("code", diagnostic.code().id())
            .put("severity", diagnostic.severity().toString())
            .put("file", origin.file())
            .put("line", origin.line())
            .put("column", origin.column())
            .put("pou", origin.pou())
            .put("rung", origin.rung())
            .put("cause", diagnostic.cause())
            .put("remedy", diagnostic.remedy());
      }
    }
    return root.toPrettyString().replace("\r\n", "\n") + "\n";
  }
}
