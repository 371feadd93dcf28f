package org.isowatch.core.testing;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;

/**
 * Readings, alerts and events of the {@link Clinic}, made by hand. Times are seconds after its
 * start.
 */
public final class Messages {
  public static final String EVENT = Event.idOf("clinic", Clinic.START);

  private Messages() {}

  public static Instant at(double second) {
    return Nanos.toInstant(Clinic.at(second));
  }

  public static Check displacement(double ratio) {
    return new Check(
        CheckKind.ISOLATOR_DISPLACEMENT,
        "ground–base",
        0.25 * ratio,
        0.25,
        Thresholds.DEFAULT.severityOf(ratio),
        false);
  }

  public static Reading atRest(double second, SensorFault... faults) {
    return new Reading(
        "clinic",
        at(second),
        at(second),
        true,
        null,
        List.of(),
        List.of(),
        List.of(),
        new double[0],
        List.of(faults));
  }

  public static Reading shaking(double second, Check... checks) {
    return new Reading(
        "clinic",
        at(second),
        at(second),
        true,
        new Reading.EventPhase(EVENT, Clinic.START, false),
        List.of(checks),
        List.of(),
        List.of(),
        new double[0],
        List.of());
  }

  public static Alert alert(String id, int update, Severity level, Alert.State state) {
    return new Alert(
        id,
        "clinic",
        Alert.Kind.STRUCTURAL,
        "isolator-displacement",
        null,
        EVENT,
        level,
        state,
        update,
        "It moved.",
        displacement(1),
        at(0),
        at(update),
        at(update),
        true);
  }

  /** An open sensor alert. */
  public static Alert sensorAlert(String id, String check, String... channels) {
    return new Alert(
        id,
        "clinic",
        Alert.Kind.SENSOR,
        check,
        null,
        null,
        Severity.WARNING,
        Alert.State.OPEN,
        1,
        "It is faulty.",
        null,
        at(0),
        at(0),
        at(0),
        true,
        null,
        false,
        false,
        Map.of(),
        List.of(channels),
        List.of());
  }

  /** An event of twenty seconds that has ended with a live peak of the given share of the limit. */
  public static Event ended(double start, double ratio) {
    LiveSummary live = LiveSummary.of(List.of(shaking(start, displacement(ratio))), 0);
    return new Event(
        Event.idOf("clinic", at(start)),
        "clinic",
        at(start),
        at(start + 20),
        at(start + 20),
        true,
        live,
        null,
        null);
  }

  public static Event assessed(Event event, Verdict verdict) {
    String unknown = Json.write(Assessment.impossible(event, "A reason."));
    return event.assessedAs(
        Json.read(
            unknown.replace("\"verdict\":\"unknown\"", "\"verdict\":\"" + verdict + "\""),
            Assessment.class),
        null);
  }
}
