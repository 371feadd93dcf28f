package org.isowatch.ingest.inventory;

import java.io.StringReader;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.input.Timestamps;
import org.jspecify.annotations.Nullable;

/** Reads the channels of FDSN StationXML 1.0 to 1.2, and nothing that the file points to. */
record StationXmlReader(String file, XMLStreamReader xml) {
  private static final String ROOT = "FDSNStationXML";
  private static final String GAIN = "Response/InstrumentSensitivity/";
  private static final String VALUE = GAIN + "Value";
  private static final String INPUT = GAIN + "InputUnits/Name";
  private static final String OUTPUT = GAIN + "OutputUnits/Name";
  private static final Set<String> WANTED = Set.of("Azimuth", "Dip", VALUE, INPUT, OUTPUT);

  static List<ChannelEpoch> read(String file, String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    int declaration = text.indexOf("<!DOCTYPE");
    if (declaration >= 0) {
      int line = (int) text.substring(0, declaration + 1).lines().count();
      throw InputException.at(
          file, line, "StationXML has no DOCTYPE, and isowatch follows none. Remove it.");
    }
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
      return new StationXmlReader(file, xml).document();
    } catch (XMLStreamException broken) {
      int line =
          broken.getLocation() == null ? 1 : Math.max(1, broken.getLocation().getLineNumber());
      String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw InputException.at(file, line, "not valid StationXML: " + cause);
    }
  }

  private List<ChannelEpoch> document() throws XMLStreamException {
    if (!nextChild() || !xml.getLocalName().equals(ROOT)) {
      throw mistake("not StationXML, which starts with <" + ROOT + ">");
    }
    List<ChannelEpoch> epochs = new ArrayList<>();
    while (nextChild("Network")) {
      String network = code();
      while (nextChild("Station")) {
        String station = code();
        while (nextChild("Channel")) {
          epochs.add(channel(network + "." + station));
        }
      }
    }
    while (xml.hasNext()) {
      xml.next(); // A second document after the first must not pass unread.
    }
    if (epochs.isEmpty()) {
      throw new InputException(
          file
              + ": it lists no channels. Ask the data centre for level=channel or level=response.");
    }
    return epochs;
  }

  private ChannelEpoch channel(String station) throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    String location = attribute("locationCode");
    String id = String.join(".", station, location.equals("--") ? "" : location, code());
    Instant from = date("startDate");
    Instant until = date("endDate");
    Map<String, String> texts = new HashMap<>();
    collect("", 0, texts);
    Double value = number(texts, VALUE, line);
    Sensitivity sensitivity =
        value == null
            ? null
            : new Sensitivity(value, texts.getOrDefault(INPUT, ""), texts.getOrDefault(OUTPUT, ""));
    Double azimuth = number(texts, "Azimuth", line);
    Double dip = number(texts, "Dip", line);
    return new ChannelEpoch(id, line, from, until, azimuth, dip, sensitivity);
  }

  /** Reads to the end of the current element, keeping the wanted texts by their path below it. */
  private void collect(String prefix, int depth, Map<String, String> texts)
      throws XMLStreamException {
    if (depth > Limits.DOCUMENT_DEPTH) {
      throw mistake("elements are nested deeper than the limit of " + Limits.DOCUMENT_DEPTH);
    }
    while (nextChild()) {
      String path = prefix + xml.getLocalName();
      if (!WANTED.contains(path)) {
        collect(path + "/", depth + 1, texts);
      } else if (texts.put(path, xml.getElementText().strip()) != null) {
        throw mistake(path + " is given twice for one channel. Remove one.");
      }
    }
  }

  private boolean nextChild(String name) throws XMLStreamException {
    while (nextChild()) {
      if (xml.getLocalName().equals(name)) {
        return true;
      }
      collect("/", 0, new HashMap<>());
    }
    return false;
  }

  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  private String code() {
    if (xml.getAttributeValue(null, "code") == null) {
      throw mistake("<" + xml.getLocalName() + "> has no code");
    }
    return attribute("code");
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }

  private @Nullable Instant date(String name) {
    String text = attribute(name);
    return text.isEmpty()
        ? null
        : Timestamps.parse(text, ZoneOffset.UTC)
            .orElseThrow(() -> mistake(name + " '" + text + "' is not a date"));
  }

  /** XML Schema has no decimal comma, so a comma may as well part thousands. */
  private @Nullable Double number(Map<String, String> texts, String path, int line) {
    String text = texts.getOrDefault(path, "");
    if (text.isEmpty()) {
      return null;
    }
    OptionalDouble number = text.contains(",") ? OptionalDouble.empty() : Decimals.parse(text);
    String cause = "this channel's " + path + ", '" + text + "', is not a number";
    return number.orElseThrow(() -> InputException.at(file, line, cause));
  }

  private InputException mistake(String cause) {
    return InputException.at(file, Math.max(1, xml.getLocation().getLineNumber()), cause);
  }
}
