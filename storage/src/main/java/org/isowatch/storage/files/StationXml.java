package org.isowatch.storage.files;

import java.io.ByteArrayOutputStream;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.SeedId;

/** Writes FDSN StationXML 1.2 down to each channel's overall sensitivity. */
record StationXml(Building building, XMLStreamWriter out) {

  record Channel(SeedId id, Sensor sensor, double rate) {}

  static byte[] of(Building building, Recording recording, List<Channel> channels) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new StationXml(
              building, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8"))
          .document(recording, channels);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("cannot write XML to memory", impossible);
    }
    return bytes.toByteArray();
  }

  private void document(Recording recording, List<Channel> channels) throws XMLStreamException {
    String start = Nanos.toInstant(recording.start()).truncatedTo(ChronoUnit.SECONDS).toString();
    out.writeStartDocument("UTF-8", "1.0");
    open("FDSNStationXML", "schemaVersion", "1.2");
    out.writeDefaultNamespace("http://www.fdsn.org/xml/station/1");
    leaf("Source", recording.simulated() ? "isowatch (simulated data)" : "isowatch");
    leaf("Created", Nanos.toInstant(recording.end()).truncatedTo(ChronoUnit.SECONDS));
    for (List<Channel> network : grouped(channels, SeedId::network)) {
      open("Network", "code", network.get(0).id.network());
      for (List<Channel> station : grouped(network, SeedId::station)) {
        station(station, start);
      }
      out.writeEndElement();
    }
    out.writeEndDocument();
    out.close();
  }

  private static Collection<List<Channel>> grouped(
      List<Channel> channels, Function<SeedId, String> code) {
    Map<String, List<Channel>> byCode = new TreeMap<>();
    for (Channel channel : channels) {
      byCode.computeIfAbsent(code.apply(channel.id), key -> new ArrayList<>()).add(channel);
    }
    return byCode.values();
  }

  private void station(List<Channel> channels, String start) throws XMLStreamException {
    open("Station", "code", channels.get(0).id.station(), "startDate", start);
    leaf(
        "Description",
        "Elevations are above the building's own datum."
            + (building.coordinates() == null ? " Its coordinates are not known." : ""));
    place(0);
    open("Site");
    leaf("Name", building.name());
    out.writeEndElement();
    for (Channel channel : channels) {
      channel(channel, start);
    }
    out.writeEndElement();
  }

  private void channel(Channel channel, String start) throws XMLStreamException {
    Sensor sensor = channel.sensor;
    SeedId id = channel.id;
    open("Channel", "code", id.channel(), "locationCode", id.location(), "startDate", start);
    leaf(
        "Description",
        "%s on level %s at x %s m, y %s m"
            .formatted(
                sensor.channel(), sensor.level(), sensor.position().x(), sensor.position().y()));
    place(building.levels().get(building.indexOf(sensor.level())).elevation());
    leaf("Depth", 0);
    if (sensor.kind() != Sensor.Kind.TEMPERATURE) {
      Double azimuth = sensor.azimuth();
      leaf("Azimuth", azimuth == null ? 0 : (azimuth + 360) % 360);
      leaf("Dip", azimuth == null ? -90 : 0);
    }
    leaf("SampleRate", channel.rate);
    open("Response");
    open("InstrumentSensitivity");
    leaf("Value", 1 / sensor.scale());
    leaf("Frequency", 0);
    unit(
        "InputUnits",
        sensor.kind() == Sensor.Kind.ACCELERATION ? "m/s**2" : sensor.kind().siUnit().symbol());
    unit("OutputUnits", "count");
    out.writeEndElement();
    out.writeEndElement();
    out.writeEndElement();
  }

  /** The format demands coordinates, so unknown ones are zero, and the description says so. */
  private void place(double elevation) throws XMLStreamException {
    Coordinates coordinates =
        Objects.requireNonNullElse(building.coordinates(), new Coordinates(0, 0));
    leaf("Latitude", coordinates.latitude());
    leaf("Longitude", coordinates.longitude());
    leaf("Elevation", elevation);
  }

  private void unit(String element, String name) throws XMLStreamException {
    open(element);
    leaf("Name", name);
    out.writeEndElement();
  }

  private void open(String element, String... namesAndValues) throws XMLStreamException {
    out.writeCharacters("\n");
    out.writeStartElement(element);
    for (int index = 0; index < namesAndValues.length; index += 2) {
      out.writeAttribute(namesAndValues[index], namesAndValues[index + 1]);
    }
  }

  private void leaf(String element, Object value) throws XMLStreamException {
    open(element);
    out.writeCharacters(value.toString());
    out.writeEndElement();
  }
}
