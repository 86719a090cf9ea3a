package org.scanless.partitioner.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;

/** JAXB for our own formats, whose root elements all carry a {@code formatVersion}. */
public final class OwnXml {
  private static final String REMEDY =
      "check it against its schema in schemas/, or see docs/targets.md for a target file";

  private OwnXml() {}

  public static String write(Object root) {
    try {
      Marshaller marshaller = JAXBContext.newInstance(root.getClass()).createMarshaller();
      marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
      StringWriter text = new StringWriter();
      marshaller.marshal(root, text);
      return text.toString();
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Reads a file of at most this format version. It may have no DOCTYPE and no unknown element. */
  public static <T> T read(Path file, Class<T> root, int version) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    int[] line = {0};
    try {
      XMLStreamReader reader =
          factory.createXMLStreamReader(new ByteArrayInputStream(OwnFiles.bytes(file)));
      checkRoot(file, reader, root.getAnnotation(XmlRootElement.class).name(), version);
      Unmarshaller unmarshaller = JAXBContext.newInstance(root).createUnmarshaller();
      unmarshaller.setEventHandler(
          event -> {
            line[0] = Math.max(0, event.getLocator().getLineNumber());
            return false;
          });
      return unmarshaller.unmarshal(reader, root).getValue();
    } catch (XMLStreamException e) {
      throw notXml(file, e);
    } catch (JAXBException e) {
      throw e.getLinkedException() instanceof XMLStreamException cause
          ? notXml(file, cause)
          : OwnFiles.malformed(
              Origin.of(file.toString(), line[0]), String.valueOf(e.getMessage()), REMEDY);
    }
  }

  private static void checkRoot(Path file, XMLStreamReader reader, String name, int version)
      throws XMLStreamException {
    while (!reader.isStartElement()) {
      if (reader.next() == XMLStreamConstants.DTD) {
        throw OwnFiles.malformed(Origin.of(file.toString()), "the file has a DOCTYPE", "remove it");
      }
    }
    Origin origin = Origin.of(file.toString(), reader.getLocation().getLineNumber());
    if (!reader.getLocalName().equals(name)) {
      throw OwnFiles.malformed(
          origin,
          "the root element is <" + reader.getLocalName() + ">, not <" + name + ">",
          REMEDY);
    }
    String found = Objects.toString(reader.getAttributeValue(null, "formatVersion"), "").strip();
    if (!found.matches("[1-9][0-9]{0,8}")) {
      throw OwnFiles.malformed(
          origin,
          "<" + name + "> has no valid formatVersion",
          "write formatVersion=\"" + version + "\"");
    }
    OwnFiles.requireVersion(origin, Integer.parseInt(found), version);
  }

  private static InputException notXml(Path file, XMLStreamException e) {
    Location at = e.getLocation();
    String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return OwnFiles.malformed(
        Origin.of(file.toString(), at == null ? 0 : Math.max(0, at.getLineNumber())),
        "this is not well-formed XML: " + reason,
        REMEDY);
  }
}
