package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * The latest that there is to say on one subject: an alert, an event's assessment, or a test.
 *
 * @param update rises whenever there is something new to say
 * @param time when that became known
 * @param place null for a test
 */
record Notification(
    String id,
    int update,
    Severity level,
    Instant time,
    @Nullable BuildingInfo place,
    @Nullable Alert alert,
    @Nullable AssessmentSummary findings,
    @Nullable TestMessage test) {

  /** The building as it was then, so that a notification outlives the building's file. */
  record BuildingInfo(String id, String name, String timezone) {
    static BuildingInfo of(Building building) {
      return new BuildingInfo(building.id(), building.name(), building.timezone().getId());
    }
  }

  /**
   * An assessment in brief.
   *
   * @param reasons by language code
   * @param revised true if it changes an earlier verdict
   */
  record AssessmentSummary(
      String event,
      Instant start,
      Verdict verdict,
      Map<String, List<String>> reasons,
      boolean late,
      boolean revised) {}

  private static final int MOST_REASONS = 3;

  static Notification of(Alert alert, BuildingInfo place) {
    return new Notification(
        alert.id(),
        alert.update(),
        alert.level(),
        alert.updatedAt(),
        place,
        alert,
        /* findings= */ null,
        /* test= */ null);
  }

  static Notification of(Event event, int update, Instant time, Building building) {
    Assessment assessment = requireNonNull(event.assessment());
    Map<String, List<String>> reasons = new TreeMap<>();
    for (Language language : Language.values()) {
      reasons.put(
          language.code(),
          assessment.narrative(language).reasons().stream().limit(MOST_REASONS).toList());
    }
    Severity level =
        switch (assessment.verdict()) {
          case URGENT -> Severity.ALARM;
          case INSPECT, UNKNOWN -> Severity.WARNING;
          case OK -> Severity.WATCH;
        };
    AssessmentSummary findings =
        new AssessmentSummary(
            event.id(), event.start(), assessment.verdict(), reasons, event.late(), update > 1);
    String id = Delivery.ofAssessment(event.id());
    BuildingInfo place = BuildingInfo.of(building);
    return new Notification(
        id, update, level, time, place, /* alert= */ null, findings, /* test= */ null);
  }

  static Notification of(TestMessage test) {
    return new Notification(
        test.id(),
        1,
        Severity.NONE,
        test.time(),
        /* place= */ null,
        /* alert= */ null,
        /* findings= */ null,
        test);
  }

  @Nullable String event() {
    if (findings != null) {
      return findings.event();
    }
    return alert == null ? null : alert.event();
  }

  boolean isLate() {
    return alert != null ? alert.late() : findings != null && findings.late();
  }

  boolean isOpen() {
    return alert != null && alert.isOpen();
  }

  boolean isAboutSensor() {
    return alert != null && alert.kind() == Alert.Kind.SENSOR;
  }

  /** A structural alert does, closed or not; any other only while its cause lasts. */
  boolean needsAcknowledging() {
    return alert != null && (alert.isOpen() || !isSensorOrAgeing());
  }

  /** A sensor or an ageing alert: a state that lasts, and is never urgent. */
  boolean isSensorOrAgeing() {
    return alert != null && alert.kind() != Alert.Kind.STRUCTURAL;
  }
}
