package org.isowatch.dashboard.cap;

import java.net.URI;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.duty.Wording;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * An update of an alert in the OASIS Common Alerting Protocol 1.2.
 *
 * @param earlier the updates that it replaces, in order
 * @param building null if it is no longer monitored
 */
record CapMessage(Alert alert, List<Alert> earlier, @Nullable Building building, URI site) {
  static final String MEDIA_TYPE = "application/cap+xml";

  /** CAP has no fractions and no Z, and writes UTC as -00:00. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss'-00:00'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private static final int LONGEST_HEADLINE = 160;
  private static final Duration LIFE = Duration.ofDays(1);

  byte[] document() {
    return XmlWriter.document("alert", "urn:oasis:names:tc:emergency:cap:1.2", this::write);
  }

  private void write(XmlWriter xml) throws XMLStreamException {
    xml.text("identifier", identifierOf(alert));
    xml.text("sender", sender());
    xml.text("sent", TIME.format(alert.updatedAt()));
    xml.text("status", alert.isExercise() ? "Exercise" : "Actual");
    xml.text("msgType", earlier.isEmpty() ? "Alert" : "Update");
    xml.text("scope", "Restricted");
    xml.text("restriction", "For those who are responsible for the building");
    Optional<String> exercise = Wording.in(Language.ENGLISH).exerciseMark(alert);
    if (exercise.isPresent()) {
      xml.text("note", exercise.get());
    }
    if (!earlier.isEmpty()) {
      xml.text(
          "references", earlier.stream().map(this::referenceTo).collect(Collectors.joining(" ")));
    }
    if (alert.event() != null) {
      xml.text("incidents", alert.event());
    }
    for (Language language : Language.values()) {
      xml.element("info", info -> writeInfo(info, language));
    }
  }

  private void writeInfo(XmlWriter xml, Language language) throws XMLStreamException {
    Wording words = Wording.in(language);
    boolean structural = alert.kind() == Alert.Kind.STRUCTURAL;
    Grade grade = grade();
    xml.text("language", language.code());
    xml.text("category", structural ? "Geo" : "Infra");
    xml.text("event", words.say("cap." + Json.wordFor(alert.kind())));
    xml.text("responseType", grade.response());
    xml.text("urgency", grade.urgency());
    xml.text("severity", grade.severity());
    xml.text("certainty", "Observed");
    xml.text("expires", TIME.format(alert.updatedAt().plus(LIFE)));
    xml.text("senderName", "isowatch");
    xml.text("headline", headline(language));
    xml.text("description", words.finding(alert));
    xml.text("instruction", words.advice(alert, isNews()));
    String page = alert.event() == null ? "#/alert/" + alert.id() : "#/event/" + alert.event();
    xml.text("web", site.resolve("/") + page);
    xml.element("area", this::writeArea);
  }

  private record Grade(String response, String urgency, String severity) {}

  /** Never Evacuate, nor AllClear for a building: those are for people to decide. */
  private Grade grade() {
    if (alert.kind() != Alert.Kind.STRUCTURAL) {
      return alert.isOpen()
          ? new Grade("Assess", "Expected", "Minor")
          : new Grade("None", "Past", "Minor");
    }
    return switch (alert.level()) {
      case ALARM -> new Grade("Assess", "Immediate", "Severe");
      case WARNING -> new Grade("Assess", "Expected", "Moderate");
      case WATCH, NONE -> new Grade("Monitor", alert.isOpen() ? "Expected" : "Past", "Minor");
    };
  }

  private void writeArea(XmlWriter xml) throws XMLStreamException {
    String location = building == null ? null : building.location();
    xml.text("areaDesc", location == null ? name() : name() + ", " + location);
    Coordinates point = building == null ? null : building.coordinates();
    if (point != null) {
      xml.text(
          "circle", String.format(Locale.ROOT, "%.6f,%.6f 0", point.latitude(), point.longitude()));
    }
  }

  String headline(Language language) {
    Wording words = Wording.in(language);
    String exercise = words.exerciseMark(alert).map(mark -> mark + " ").orElse("");
    String late = alert.late() ? words.say("mark.late", TIME.format(alert.asOf())) + " " : "";
    return Wording.oneLine(
        exercise
            + late
            + words.say("headline", words.label(alert, isNews()), name(), words.finding(alert), ""),
        LONGEST_HEADLINE);
  }

  private boolean isNews() {
    return earlier.stream().allMatch(before -> alert.level().exceeds(before.level()));
  }

  private String name() {
    return building == null ? alert.building() : building.name();
  }

  private String sender() {
    return "isowatch@" + site.getHost();
  }

  private String referenceTo(Alert before) {
    return String.join(",", sender(), identifierOf(before), TIME.format(before.updatedAt()));
  }

  private static String identifierOf(Alert update) {
    return update.id() + "." + update.update();
  }
}
