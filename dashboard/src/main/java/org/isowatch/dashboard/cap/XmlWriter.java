package org.isowatch.dashboard.cap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.isowatch.core.duty.Wording;

/** Writes a document of one namespace, in which any text stays text. */
final class XmlWriter {
  private static final int LONGEST_TEXT = 100_000;

  private final XMLStreamWriter writer;

  interface Content {
    void write(XmlWriter xml) throws XMLStreamException;
  }

  private XmlWriter(XMLStreamWriter writer) {
    this.writer = writer;
  }

  static byte[] document(String root, String namespace, Content content) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      writer.writeStartDocument("UTF-8", "1.0");
      writer.writeStartElement(root);
      writer.writeDefaultNamespace(namespace);
      content.write(new XmlWriter(writer));
      writer.writeEndDocument();
      writer.close();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("cannot write XML to memory", impossible);
    }
    return text.toString().getBytes(UTF_8);
  }

  void element(String name, Content content) throws XMLStreamException {
    writer.writeCharacters("\n");
    writer.writeStartElement(name);
    content.write(this);
    writer.writeEndElement();
  }

  void text(String name, String text) throws XMLStreamException {
    element(name, xml -> writer.writeCharacters(Wording.oneLine(text, LONGEST_TEXT)));
  }

  /** An Atom link. */
  void link(String relation, String type, String address) throws XMLStreamException {
    writer.writeCharacters("\n");
    writer.writeStartElement("link");
    writer.writeAttribute("rel", relation);
    writer.writeAttribute("type", type);
    writer.writeAttribute("href", address);
    writer.writeEndElement();
  }
}
