package org.scanless.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.Origin;
import org.scanless.report.finding.FindingCode;

/** The output of {@code check --format sarif}: a SARIF 2.1.0 log with one run. */
final class CheckSarif {
  private CheckSarif() {}

  static String print(List<Checked> checked, List<Checked.Entry> entries) {
    ObjectNode log =
        JsonNodeFactory.instance
            .objectNode()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool")
            .putObject("driver")
            .put("name", "scanless")
            .put("version", Version.number())
            .putArray("rules");
    run.putArray("invocations")
        .addObject()
        .put("executionSuccessful", checked.stream().allMatch(one -> one.program().isPresent()));
    ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");
    Map<String, Integer> indexes = new HashMap<>();
    for (Checked.Entry entry : entries) {
      Code code = entry.diagnostic().code();
      if (indexes.putIfAbsent(code.id(), rules.size()) == null) {
        describe(code, rules.addObject());
      }
      ObjectNode result = results.addObject().put("ruleId", code.id());
      describe(entry, result.put("ruleIndex", indexes.get(code.id())));
    }
    return CheckJson.text(log);
  }

  private static void describe(Code code, ObjectNode rule) {
    rule.put("id", code.id());
    rule.putObject("defaultConfiguration").put("level", code.severity().toString());
    if (code instanceof FindingCode finding) {
      rule.putObject("shortDescription").put("text", finding.summary() + ".");
      finding
          .plcOpenRule()
          .ifPresent(id -> rule.putObject("properties").putArray("tags").add("PLCopen-" + id));
    }
  }

  private static void describe(Checked.Entry entry, ObjectNode result) {
    Diagnostic diagnostic = entry.diagnostic();
    result.put("level", diagnostic.severity().toString());
    String remedy = diagnostic.remedy().isEmpty() ? "" : " Remedy: " + diagnostic.remedy();
    result.putObject("message").put("text", literal(diagnostic.cause() + "." + remedy));
    if (!diagnostic.origin().file().isEmpty()) {
      locate(diagnostic.origin(), result.putArray("locations").addObject());
    }
    ArrayNode suppressions = result.putArray("suppressions");
    entry
        .waiver()
        .ifPresent(
            reason ->
                suppressions
                    .addObject()
                    .put("kind", "external")
                    .put("status", "accepted")
                    .put("justification", reason));
    if (!entry.variable().isEmpty()) {
      result.putObject("properties").put("variable", entry.variable());
    }
  }

  private static void locate(Origin origin, ObjectNode location) {
    ObjectNode physical = location.putObject("physicalLocation");
    physical.putObject("artifactLocation").put("uri", uri(origin.file()));
    if (origin.line() > 0) {
      ObjectNode region = physical.putObject("region").put("startLine", origin.line());
      if (origin.column() > 0) {
        region.put("startColumn", origin.column());
      }
    }
    if (!origin.pou().isEmpty()) {
      location
          .putArray("logicalLocations")
          .addObject()
          .put("name", origin.pou())
          .put("fullyQualifiedName", origin.isNamed() ? origin.cite() : origin.pou())
          .put("kind", "function");
    }
  }

  /** In a message, braces would mark an argument, and brackets before a parenthesis a link. */
  private static String literal(String text) {
    return text.replace("{", "{{").replace("}", "}}").replace("](", "] (");
  }

  /** A relative path stays relative, so that a code host finds it in its checkout. */
  private static String uri(String path) {
    if (new File(path).isAbsolute()) {
      return "file://" + new File(path).toURI().toASCIIString().substring("file:".length());
    }
    return Arrays.stream(path.replace(File.separatorChar, '/').split("/", -1))
        .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
        .collect(Collectors.joining("/"));
  }
}
