package org.scanless.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.Origin;
import org.scanless.report.finding.FindingCode;

/** The output of {@code check --format json}; see docs/diagnostics.md. */
final class CheckJson {
  private static final int FORMAT_VERSION = 1;

  private CheckJson() {}

  static String print(List<Checked> results, List<Checked.Entry> entries) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("formatVersion", FORMAT_VERSION);
    ArrayNode programs = root.putArray("programs");
    for (Checked result : results) {
      ObjectNode entry =
          programs
              .addObject()
              .put("file", result.file().toString())
              .put("imported", result.program().isPresent());
      result.program().ifPresent(program -> entry.put("dialect", program.dialect().toString()));
    }
    ArrayNode findings = root.putArray("findings");
    ArrayNode waived = root.putArray("waived");
    for (Checked.Entry entry : entries) {
      Diagnostic diagnostic = entry.diagnostic();
      Origin origin = diagnostic.origin();
      ObjectNode finding =
          (entry.waiver().isPresent() ? waived : findings)
              .addObject()
              .put("code", diagnostic.code().id())
              .put("severity", diagnostic.severity().toString())
              .put("file", origin.file())
              .put("line", origin.line())
              .put("column", origin.column())
              .put("pou", origin.pou())
              .put("rung", origin.rung())
              .put("part", origin.part())
              .put("variable", entry.variable())
              .put("cause", diagnostic.cause())
              .put("remedy", diagnostic.remedy());
      if (diagnostic.code() instanceof FindingCode code) {
        code.plcOpenRule().ifPresent(rule -> finding.put("plcopen", rule));
      }
      entry.waiver().ifPresent(reason -> finding.put("reason", reason));
    }
    return text(root);
  }

  static String text(ObjectNode root) {
    return root.toPrettyString().replace("\r\n", "\n") + "\n";
  }
}
