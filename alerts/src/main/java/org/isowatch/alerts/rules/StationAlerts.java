package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;

/** Alerts of a station as a whole: its silence, and its clock. */
final class StationAlerts {
  private static final SensorAlertLog.Subject SILENCE =
      SensorAlertLog.Subject.ofStation(Alert.NO_DATA);
  private static final SensorAlertLog.Subject OFFSET =
      SensorAlertLog.Subject.ofStation("clock-offset");

  /** Readings come once a second. After this long without one, a silence may have begun. */
  private static final Duration OVERDUE = Duration.ofSeconds(3);

  /** {@link ClockOffset} needs 20 s of readings to find an offset again. */
  private static final Duration FOUND_AGAIN_WITHIN = Duration.ofSeconds(20);

  private final SensorAlertLog log;
  private final ClockOffset clock = new ClockOffset();
  private final Instant watchedSince;
  private Instant lastHeard;
  private Instant lastSilent;
  private Instant lastOffset;
  private boolean heard;
  private boolean expectsReadings = true;

  StationAlerts(SensorAlertLog log, Instant now) {
    this.log = log;
    this.watchedSince = now;
    this.lastHeard = now;
    this.lastSilent = now;
    this.lastOffset = now;
  }

  void describe(Building building) {
    expectsReadings = !building.isTriggeredOnly();
  }

  boolean expectsReadings() {
    return expectsReadings;
  }

  Instant watchedSince() {
    return watchedSince;
  }

  boolean wasHeard() {
    return heard;
  }

  /** Whether its readings have stopped, but not yet for long enough to raise the alert. */
  boolean isFallingSilent(Instant now) {
    return heard
        && expectsReadings
        && now.isAfter(lastHeard.plus(OVERDUE))
        && log.findOpen(SILENCE).isEmpty();
  }

  /** How long after the last reading this one came. */
  Duration pauseBefore(Reading reading) {
    return reading.received().isAfter(lastHeard)
        ? Duration.between(lastHeard, reading.received())
        : Duration.ZERO;
  }

  /**
   * Takes a fresh reading.
   *
   * @param afterBreak true if it is the first after an outage or a restart
   */
  void accept(Reading reading, boolean afterBreak, Instant now) {
    heard = true;
    lastHeard = lastHeard.plus(pauseBefore(reading));
    if (afterBreak) {
      lastOffset = now.plus(FOUND_AGAIN_WITHIN);
    }
    Duration offset = clock.accept(reading).orElse(null);
    if (offset != null) {
      String key = offset.isNegative() ? "fault.clock-behind" : "fault.clock-ahead";
      String seconds = Long.toString(offset.abs().toSeconds());
      lastOffset = now;
      log.raise(OFFSET, language -> language.say(key, seconds), reading.time(), now);
    }
    closeIfOver(SILENCE, lastSilent, now);
    closeIfOver(OFFSET, lastOffset, now);
  }

  private void closeIfOver(SensorAlertLog.Subject subject, Instant lastSeen, Instant now) {
    log.findOpen(subject)
        .filter(alert -> log.isOver(alert, lastSeen, now))
        .ifPresent(alert -> log.close(alert, now));
  }

  void tick(Instant now) {
    // The clock may have been set back.
    lastHeard = lastHeard.isAfter(now) || !expectsReadings ? now : lastHeard;
    if (!expectsReadings) {
      log.findOpen(SILENCE)
          .ifPresent(alert -> log.close(alert, language -> language.say("closed.triggered"), now));
    } else if (!now.isBefore(lastHeard.plus(Reading.SILENCE))) {
      lastSilent = now;
      log.raise(SILENCE, language -> language.say("fault.no-data"), lastHeard, now);
    }
  }
}
