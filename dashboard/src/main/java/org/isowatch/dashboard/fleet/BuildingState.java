package org.isowatch.dashboard.fleet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.core.ageing.AgeingFinding;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/**
 * All that a building's status depends on.
 *
 * @param unsettled its events that are not known to be ok, and that no inspection has closed
 * @param defects whether the last inspection found any
 */
public record BuildingState(
    Building building,
    @Nullable Reading reading,
    List<Alert> openAlerts,
    List<EventSummary> unsettled,
    @Nullable EventSummary lastEvent,
    boolean defects) {

  /** An "inspect" or "urgent" verdict holds until an inspection; an "unknown" one for this long. */
  private static final Duration UNKNOWN_HOLDS = Duration.ofDays(30);

  /**
   * A building as the fleet lists it.
   *
   * @param dataIsFresh false when the station is silent, whatever the status
   * @param triggeredOnly true if no live data is expected of it
   * @param clockOffset the newest sample's time minus the time of its arrival
   * @param event the event behind the status, or else the latest
   * @param worstCheck of that event
   */
  public record Summary(
      String id,
      String name,
      @Nullable String location,
      Status status,
      boolean dataIsFresh,
      @Nullable Instant lastHeard,
      @JsonProperty("clock_offset_s") double clockOffset,
      boolean simulated,
      int openAlerts,
      List<SensorFault> sensorFaults,
      @Nullable EventSummary event,
      @Nullable Check worstCheck,
      String timezone,
      @Nullable Coordinates coordinates,
      @JsonProperty("delay_s") double delay,
      Drills.@Nullable Drill drill,
      boolean triggeredOnly) {
    Summary noBetterThan(Status best) {
      return new Summary(
          id,
          name,
          location,
          status.or(best),
          dataIsFresh,
          lastHeard,
          clockOffset,
          simulated,
          openAlerts,
          sensorFaults,
          event,
          worstCheck,
          timezone,
          coordinates,
          delay,
          drill,
          triggeredOnly);
    }
  }

  BuildingState with(Reading newer) {
    return new BuildingState(building, newer, openAlerts, unsettled, lastEvent, defects);
  }

  Summary summaryAt(Instant now, Drills.@Nullable Drill drill) {
    boolean fresh = reading != null && reading.isFreshAt(now);
    Status live = liveStatus();
    EventSummary worstEvent =
        unsettled.stream()
            .filter(event -> statusOf(event, now) != Status.OK)
            .min(Comparator.comparing(event -> statusOf(event, now)))
            .orElse(null);
    Status held = worstEvent == null ? Status.OK : statusOf(worstEvent, now);
    boolean showLive = isShaking() && live.compareTo(held) <= 0;
    EventSummary event = showLive || worstEvent == null ? lastEvent : worstEvent;
    Check worst = event == null ? null : event.worstCheck();
    if (reading != null && reading.event() != null && (showLive || worst == null)) {
      worst = Check.worstOfEachKind(reading.checks()).stream().findFirst().orElse(null);
    }
    double clockOffset =
        reading == null
            ? Double.NaN
            : Duration.between(reading.received(), reading.time()).toMillis() / 1000.0;
    return new Summary(
        building.id(),
        building.name(),
        building.location(),
        live.or(held).or(longTermStatus()).or(stationStatus(fresh)),
        fresh,
        reading == null ? null : reading.received(),
        clockOffset,
        (reading != null && reading.simulated()) || (event != null && event.simulated()),
        openAlerts.size(),
        sensorFaults(fresh),
        event,
        worst,
        // A browser knows UTC by that name, not as "Z".
        building.timezone().equals(ZoneOffset.UTC) ? "UTC" : building.timezone().getId(),
        building.coordinates(),
        fresh ? -clockOffset : Double.NaN,
        drill,
        building.isTriggeredOnly());
  }

  private boolean isShaking() {
    return reading != null && reading.event() != null && !reading.event().ended();
  }

  /** From the reading as well as the alerts, so that neither can hold the other's news back. */
  private Status liveStatus() {
    Stream<Severity> alerts =
        openAlerts.stream()
            .filter(alert -> alert.kind() == Alert.Kind.STRUCTURAL)
            .map(Alert::level);
    Stream<Severity> checks =
        isShaking() ? requireNonNull(reading).checks().stream().map(Check::level) : Stream.empty();
    return Stream.concat(alerts, checks).map(Status::of).reduce(shakingStatus(), Status::or);
  }

  /** Peaks that are only lower bounds cannot show that the building is within its limits. */
  private Status shakingStatus() {
    if (!isShaking()) {
      return Status.OK;
    }
    return requireNonNull(reading).checks().stream().anyMatch(Check::atLeast)
        ? Status.UNKNOWN
        : Status.SHAKING;
  }

  private Status longTermStatus() {
    if (defects) {
      return Status.INSPECT;
    }
    boolean ageing =
        openChecks(Alert.Kind.AGEING).anyMatch(check -> !check.startsWith(AgeingFinding.REMINDER));
    return ageing ? Status.AGEING : Status.OK;
  }

  private Stream<String> openChecks(Alert.Kind kind) {
    return openAlerts.stream().filter(alert -> alert.kind() == kind).map(Alert::check);
  }

  private Status stationStatus(boolean fresh) {
    boolean triggered = building.isTriggeredOnly();
    if (triggered ? openChecks(Alert.Kind.SENSOR).anyMatch(Alert.AGENT_SILENT::equals) : !fresh) {
      return Status.NO_DATA;
    }
    if (!sensorFaults(fresh).isEmpty()
        || openChecks(Alert.Kind.SENSOR).anyMatch(check -> !check.equals(Alert.NO_DATA))) {
      return Status.SENSOR_FAULT;
    }
    return triggered ? Status.STANDBY : Status.OK;
  }

  /** Those that call for a visit: a passing one only once it has recurred and has an alert. */
  private List<SensorFault> sensorFaults(boolean fresh) {
    Set<SensorFault> faults = new LinkedHashSet<>();
    if (reading != null && fresh) {
      reading.sensorFaults().stream()
          .filter(fault -> !fault.kind().isPassing())
          .forEach(faults::add);
    }
    for (Alert alert : openAlerts) {
      // Of a silent station only the standing faults are known.
      if (!fresh && alert.standingFaults().isEmpty()) {
        continue;
      }
      SensorFault.Kind.ofCheck(alert.check())
          .ifPresent(
              kind ->
                  alert.channels().forEach(channel -> faults.add(new SensorFault(channel, kind))));
    }
    return List.copyOf(faults);
  }

  /** What the live path found stands until an assessment is able to replace it. */
  private static Status statusOf(EventSummary event, Instant now) {
    Verdict verdict = event.verdict();
    Status live = Status.of(event.liveLevel());
    if (verdict == null || event.awaitingAssessment()) {
      return live.or(Status.ASSESSING).or(verdict == null ? Status.OK : Status.of(verdict));
    }
    if (verdict != Verdict.UNKNOWN) {
      return Status.of(verdict);
    }
    if (event.liveLevel().exceeds(Severity.WATCH)) {
      return Status.INSPECT;
    }
    return requireNonNull(event.assessedAt()).plus(UNKNOWN_HOLDS).isAfter(now)
        ? Status.UNKNOWN
        : Status.OK;
  }
}
