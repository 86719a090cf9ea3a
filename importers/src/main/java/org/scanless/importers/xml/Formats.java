package org.scanless.importers.xml;

import java.util.Locale;
import org.scanless.importers.drawing.PlcOpenCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** Tells PLCopen TC6 XML from the formats that people take for it. */
final class Formats {
  private static final String TC6 = "www.plcopen.org/xml/tc6";
  private static final String EXPORT =
      "export the project as PLCopen XML (TC6); docs/importing.md says how in each tool";

  private Formats() {}

  static boolean isTc6(String namespace) {
    return namespace.toLowerCase(Locale.ROOT).contains(TC6);
  }

  /** Refuses a zip archive, given its first bytes as Latin-1. */
  static void requireNoArchive(String start, Origin origin) {
    if (start.startsWith("PK")) {
      throw foreign(
          origin,
          "a zip archive, such as a zipped project or a CODESYS .project",
          "unpack an OpenPLC or Beremiz project and give its plc.xml; in CODESYS, use"
              + " Project > Export PLCopenXML");
    }
  }

  /** Refuses any root but {@code project}, in a TC6 namespace or in none. */
  static void requireProject(String namespace, String root, Origin origin) {
    if (root.equals("project") && (namespace.isEmpty() || isTc6(namespace))) {
      return;
    }
    if (namespace.contains("iec.ch")) {
      throw foreign(origin, "IEC 61131-10 XML", EXPORT);
    }
    throw switch (root) {
      case "RSLogix5000Content" ->
          foreign(
              origin,
              "a Rockwell L5X export",
              "Studio 5000 does not export PLCopen XML; convert the routines to PLCopen XML, or"
                  + " rewrite them as IEC 61131-3 ST");
      case "TcPlcObject", "TcSmProject" ->
          foreign(
              origin,
              "a TwinCAT source file, such as a .TcPOU",
              "in TwinCAT, right-click the PLC project and choose Export PLCopenXML");
      case "ExportFile" ->
          foreign(origin, "a native CODESYS export", "in CODESYS, use Project > Export PLCopenXML");
      default -> other(origin, root, namespace);
    };
  }

  static InputException other(Origin origin, String root, String namespace) {
    String in = namespace.isEmpty() ? "" : " in the namespace " + namespace;
    return foreign(origin, "some other XML, with the root <" + root + ">" + in, EXPORT);
  }

  private static InputException foreign(Origin origin, String what, String remedy) {
    return new InputException(
        PlcOpenCode.FOREIGN_FORMAT.at(origin, "this is not PLCopen TC6 XML but " + what, remedy));
  }
}
