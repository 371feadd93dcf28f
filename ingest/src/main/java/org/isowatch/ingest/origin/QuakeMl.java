package org.isowatch.ingest.origin;

import edu.sc.seis.seisFile.SeisFileException;
import edu.sc.seis.seisFile.fdsnws.quakeml.CreationInfo;
import edu.sc.seis.seisFile.fdsnws.quakeml.Event;
import edu.sc.seis.seisFile.fdsnws.quakeml.EventDescription;
import edu.sc.seis.seisFile.fdsnws.quakeml.Magnitude;
import edu.sc.seis.seisFile.fdsnws.quakeml.RealQuantity;
import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.duty.Wording;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads each event's preferred origin and magnitude from QuakeML 1.2, and nothing that the file
 * points to.
 */
public final class QuakeMl {
  private static final int LONGEST_TEXT = 120;

  /**
   * The times that the catalogue can hold. A historical catalogue's earlier events are passed over.
   */
  public static final Instant EARLIEST = Instant.EPOCH;

  public static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

  private QuakeMl() {}

  /**
   * Leaves out events that were withdrawn ("not existing") or have no origin.
   *
   * @throws InputException with the line and the cause, if the text is not valid
   */
  public static List<Origin> read(String file, String text) {
    int declaration = text.indexOf("<!DOCTYPE");
    if (declaration >= 0) {
      int line = (int) text.substring(0, declaration + 1).lines().count();
      throw InputException.at(
          file, line, "QuakeML has no DOCTYPE, and isowatch follows none. Remove it.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try {
      // A filtered reader hides errors, and a file that was cut short would pass for a shorter one.
      XMLStreamReader whole = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
      while (whole.hasNext()) {
        whole.next();
      }
      XMLEventReader xml = factory.createXMLEventReader(new StringReader(text.stripLeading()));
      return originsIn(file, factory.createFilteredReader(xml, new UsedElements()));
    } catch (XMLStreamException broken) {
      int line =
          broken.getLocation() == null ? 1 : Math.max(1, broken.getLocation().getLineNumber());
      String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw InputException.at(file, line, "not valid QuakeML: " + cause);
    }
  }

  private static List<Origin> originsIn(String file, XMLEventReader xml) throws XMLStreamException {
    List<Origin> origins = new ArrayList<>();
    boolean hasRoot = false;
    for (XMLEvent next = xml.peek(); next != null; next = xml.peek()) {
      String name = next.isStartElement() ? next.asStartElement().getName().getLocalPart() : "";
      hasRoot |= name.equals("quakeml");
      if (name.equals("event")) {
        int line = next.getLocation().getLineNumber();
        try {
          originOf(new Event(xml)).ifPresent(origins::add);
        } catch (SeisFileException | IllegalArgumentException | DateTimeException wrong) {
          throw InputException.at(file, line, "this event cannot be read: " + wrong.getMessage());
        }
      } else {
        xml.nextEvent();
      }
    }
    if (!hasRoot) {
      throw InputException.at(file, 1, "not QuakeML, which starts with <quakeml>.");
    }
    return origins;
  }

  private static Optional<Origin> originOf(Event event) {
    var origin =
        preferred(event.getOriginList(), event.getPreferredOriginID(), each -> each.getPublicId());
    if (origin == null || "not existing".equals(line(event.getType()))) {
      return Optional.empty();
    }
    double latitude = valueOf("latitude", origin.getLatitude(), -90, 90);
    double longitude = valueOf("longitude", origin.getLongitude(), -180, 360);
    String time = origin.getTime() == null ? null : line(origin.getTime().getValue());
    if (time == null || Double.isNaN(latitude + longitude)) {
      throw new IllegalArgumentException("its origin needs a time, a latitude and a longitude.");
    }
    Magnitude size =
        preferred(
            event.getMagnitudeList(), event.getPreferredMagnitudeID(), Magnitude::getPublicId);
    CreationInfo author =
        origin.getCreationInfo() != null ? origin.getCreationInfo() : event.getCreationInfo();
    return Optional.of(
            new Origin(
                event.getPublicId(),
                timeOf(time),
                new Coordinates(latitude, longitude > 180 ? longitude - 360 : longitude),
                valueOf("depth", origin.getDepth(), -10_000, 1_000_000),
                size == null ? Double.NaN : valueOf("mag", size.getMag(), -10, 10),
                size == null ? null : line(size.getType()),
                line(
                    event.getDescriptionList().stream()
                        .map(EventDescription::getText)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(origin.getRegion())),
                author == null ? null : line(author.getAgencyID())))
        .filter(found -> found.time().isAfter(EARLIEST) && found.time().isBefore(LATEST));
  }

  /** The schema lets an event prefer none; the first then stands for it. */
  private static <T> @Nullable T preferred(
      List<T> all, @Nullable String id, Function<T, String> idOf) {
    return all.stream()
        .filter(each -> id != null && id.strip().equals(idOf.apply(each)))
        .findFirst()
        .orElse(all.isEmpty() ? null : all.get(0));
  }

  /** An xs:dateTime, which QuakeML gives in UTC if it has no zone. */
  private static Instant timeOf(String text) {
    TemporalAccessor time =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(text, Instant::from, LocalDateTime::from);
    return time instanceof LocalDateTime local
        ? local.toInstant(ZoneOffset.UTC)
        : Instant.from(time);
  }

  private static double valueOf(String name, @Nullable RealQuantity quantity, int least, int most) {
    if (quantity == null || quantity.getValue() == null) {
      return Double.NaN;
    }
    // By way of its digits, or a float of 6.1 would become 6.099999904.
    double value = Double.parseDouble(quantity.getValue().toString());
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "<%s> is %s, and must lie between %s and %s.".formatted(name, value, least, most));
    }
    return value;
  }

  private static @Nullable String line(@Nullable String text) {
    return text == null || text.isBlank() ? null : Wording.oneLine(text, LONGEST_TEXT);
  }
}
