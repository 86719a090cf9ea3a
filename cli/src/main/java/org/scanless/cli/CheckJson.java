package org.scanless.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.scanless.api.Message;

/** The output of {@code check --format json}; see docs/diagnostics.md. */
final class CheckJson {
  private static final int FORMAT_VERSION = 1;

  private CheckJson() {}

  static String print(List<CheckCommand.Checked> results, List<Message> messages) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("formatVersion", FORMAT_VERSION);
    ArrayNode programs = root.putArray("programs");
    for (CheckCommand.Checked result : results) {
      ObjectNode entry =
          programs
              .addObject()
              .put("file", result.file().toString())
              .put("imported", result.dialect().isPresent());
      result.dialect().ifPresent(dialect -> entry.put("dialect", dialect.toString()));
    }
    ArrayNode findings = root.putArray("findings");
    ArrayNode waived = root.putArray("waived");
    for (Message message : messages) {
      ObjectNode finding =
          (message.waiver().isPresent() ? waived : findings)
              .addObject()
              .put("code", message.code())
              .put("severity", message.severity().toString())
              .put("file", message.file())
              .put("line", message.line())
              .put("column", message.column())
              .put("pou", message.pou())
              .put("rung", message.rung())
              .put("part", message.part())
              .put("variable", message.variable())
              .put("cause", message.cause())
              .put("remedy", message.remedy());
      message.plcOpenRule().ifPresent(rule -> finding.put("plcopen", rule));
      message.waiver().ifPresent(reason -> finding.put("reason", reason));
    }
    return text(root);
  }

  static String text(ObjectNode root) {
    return root.toPrettyString().replace("\r\n", "\n") + "\n";
  }
}
