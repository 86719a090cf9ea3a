package org.scanless.importers.xml;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanless.model.source.Dialect;

/** Gathers what a file shows of the tool that wrote it, and picks the dialect. */
final class DialectSigns {
  /** A dialect, and the sign that decided for it. */
  record Verdict(Dialect dialect, String reason) {}

  private boolean defaultNamespace;
  private boolean ns1;
  private boolean tc6;
  private boolean codesysData;

  void rootBinds(String prefix, String namespace) {
    defaultNamespace |= prefix.isEmpty() && !namespace.isEmpty();
    ns1 |= prefix.equals("ns1") && Formats.isTc6(namespace);
    tc6 |= Formats.isTc6(namespace);
  }

  void vendorData(@Nullable String name) {
    codesysData |= name != null && name.toLowerCase(Locale.ROOT).contains("3s-software.com");
  }

  boolean hasTc6Namespace() {
    return tc6;
  }

  Verdict decide(XmlNode project, List<XmlNode> configurations) {
    Optional<XmlNode> header = project.child("fileHeader");
    String company = header.map(node -> node.attribute("companyName")).orElse("");
    String product = header.map(node -> node.attribute("productName")).orElse("");
    String names = (company + " " + product).toLowerCase(Locale.ROOT);
    return named(names, Dialect.CODESYS, "CODESYS", "TwinCAT")
        .or(() -> sign(codesysData, Dialect.CODESYS, "the file holds CODESYS vendor data"))
        .or(() -> named(names, Dialect.OPENPLC, "Beremiz", "OpenPLC", "Lolitech"))
        .or(
            () ->
                openPlc(names.equals("blank blank"), "the file has OpenPLC Editor's blank header"))
        .or(() -> openPlc(defaultNamespace && ns1, "the file binds ns1 as OpenPLC Editor does"))
        .or(
            () ->
                openPlc(
                    configurations.stream().anyMatch(DialectSigns::isOpenPlcDefault),
                    "the file has OpenPLC's Config0 and Res0"))
        .orElse(new Verdict(Dialect.IEC, "the file shows no sign of CODESYS or OpenPLC"));
  }

  private static boolean isOpenPlcDefault(XmlNode configuration) {
    return configuration.attribute("name").equalsIgnoreCase("Config0")
        && configuration.children("resource").stream()
            .anyMatch(resource -> resource.attribute("name").equalsIgnoreCase("Res0"));
  }

  private static Optional<Verdict> named(String header, Dialect dialect, String... tools) {
    return Stream.of(tools)
        .filter(tool -> header.contains(tool.toLowerCase(Locale.ROOT)))
        .findFirst()
        .map(tool -> new Verdict(dialect, "the file's header names " + tool));
  }

  private static Optional<Verdict> openPlc(boolean seen, String reason) {
    return sign(seen, Dialect.OPENPLC, reason);
  }

  private static Optional<Verdict> sign(boolean seen, Dialect dialect, String reason) {
    return seen ? Optional.of(new Verdict(dialect, reason)) : Optional.empty();
  }
}
