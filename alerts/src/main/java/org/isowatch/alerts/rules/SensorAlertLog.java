package org.isowatch.alerts.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/** The latest update of one building's sensor alerts, and the updates that are still to be sent. */
final class SensorAlertLog {
  /** An alert closes once its cause has been gone for this long. */
  private static final Duration CLEAR_AFTER = Duration.ofSeconds(10);

  /** A cause that returns this soon reopens its alert, which then takes this long to close. */
  static final Duration REOPEN_WITHIN = Duration.ofMinutes(5);

  /** A closed alert is remembered for this long. */
  static final Duration MEMORY = Duration.ofDays(1);

  /** What an alert is about. */
  record Subject(String check, List<String> channels, @Nullable String agent) {
    static Subject ofStation(String check) {
      return new Subject(check, List.of(), null);
    }

    private boolean isThatOf(Alert alert) {
      return check.equals(alert.check())
          && (agent == null || agent.equals(alert.agent()))
          && (channels.isEmpty() || !Collections.disjoint(channels, alert.channels()));
    }
  }

  private final String building;
  private final Map<String, Alert> open = new LinkedHashMap<>();
  private final Map<String, Alert> closed = new LinkedHashMap<>();
  private final Set<String> reopened = new HashSet<>();
  private final List<Alert> unsent = new ArrayList<>();
  private boolean simulated;

  SensorAlertLog(String building) {
    this.building = building;
  }

  /** Takes an update that has been sent. */
  void restore(Alert alert) {
    open.remove(alert.id());
    if (closed.remove(alert.id()) != null && alert.isOpen()) {
      reopened.add(alert.id());
    } else if (!alert.isOpen()) {
      reopened.remove(alert.id());
    }
    (alert.isOpen() ? open : closed).put(alert.id(), alert);
    Instant oldest = alert.updatedAt().minus(MEMORY);
    for (var each = closed.values().iterator();
        each.hasNext() && each.next().updatedAt().isBefore(oldest); ) {
      each.remove();
    }
  }

  /** Says whether the alerts that are raised from now on are about simulated data. */
  void setSimulated(boolean simulated) {
    this.simulated = simulated;
  }

  List<Alert> open() {
    return List.copyOf(open.values());
  }

  Optional<Alert> findOpen(Predicate<Alert> which) {
    return open.values().stream().filter(which).findFirst();
  }

  Optional<Alert> findOpen(Subject subject) {
    return findOpen(subject::isThatOf);
  }

  /** Opens an alert unless the subject has one. One that has just closed is opened again. */
  void raise(Subject subject, Function<Language, String> message, Instant asOf, Instant now) {
    if (findOpen(subject).isEmpty()) {
      Alert last =
          closedSince(
                  now.minus(REOPEN_WITHIN),
                  alert -> subject.isThatOf(alert) && alert.standingFaults().isEmpty())
              .orElse(null);
      send(draft(subject, message, last, now).build(asOf, now));
    }
  }

  Optional<Alert> closedSince(Instant time, Predicate<Alert> which) {
    return closed.values().stream()
        .filter(alert -> alert.updatedAt().isAfter(time) && which.test(alert))
        .reduce((earlier, later) -> later);
  }

  /** A new alert or, given one that has closed, its reopening. */
  AlertBuilder draft(
      Subject subject, Function<Language, String> message, @Nullable Alert last, Instant now) {
    String id = last == null ? idOf(subject, now) : last.id();
    String check = last == null ? subject.check : last.check();
    return new AlertBuilder(Alert.Kind.SENSOR, id, building, check, Severity.WARNING, message)
        .following(last)
        .about(subject.channels, subject.agent)
        .simulated(simulated);
  }

  /** A name may be in any script, so the id, which goes into URLs, takes a digest. */
  private String idOf(Subject subject, Instant now) {
    String name = subject.channels.isEmpty() ? subject.agent : subject.channels.get(0);
    String digest =
        name == null
            ? ""
            : "-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString().substring(0, 8);
    String id = Event.idOf(building, now) + "-" + subject.check + digest;
    // Old readings are taken in a rush, so a fault can come, go and return within one second.
    return open.containsKey(id) || closed.containsKey(id) ? idOf(subject, now.plusSeconds(1)) : id;
  }

  void send(Alert update) {
    restore(update);
    unsent.add(update);
  }

  /** Whether an alert's cause, last seen at that time, has been gone for long enough. */
  boolean isOver(Alert alert, Instant lastSeen, Instant now) {
    return !now.isBefore(
        lastSeen.plus(reopened.contains(alert.id()) ? REOPEN_WITHIN : CLEAR_AFTER));
  }

  void close(Alert alert, Instant now) {
    send(alert.inState(Alert.State.CLOSED, now));
  }

  void close(Alert alert, Function<Language, String> why, Instant now) {
    send(AlertBuilder.adding(alert, why).closed(true).build(alert.asOf(), now));
  }

  List<Alert> takeUpdates() {
    List<Alert> updates = List.copyOf(unsent);
    unsent.clear();
    return updates;
  }
}
