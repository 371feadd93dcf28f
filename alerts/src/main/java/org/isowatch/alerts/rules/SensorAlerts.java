package org.isowatch.alerts.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * One building's sensor alerts: a silent station, its clock, and each fault of each channel and
 * agent.
 */
final class SensorAlerts {
  private static final Trouble SILENCE = Trouble.ofStation("no-data");
  private static final Trouble OFFSET = Trouble.ofStation("clock-offset");

  /** An alert closes once its cause has been gone for this long. */
  private static final Duration CLEAR_AFTER = Duration.ofSeconds(10);

  /** A cause that returns this soon reopens its alert, which then takes this long to close. */
  private static final Duration REOPEN_WITHIN = Duration.ofMinutes(5);

  private record Trouble(String check, @Nullable String channel, @Nullable String agent) {
    static Trouble ofStation(String check) {
      return new Trouble(check, /* channel= */ null, /* agent= */ null);
    }
  }

  private final String building;
  private final Map<Trouble, Alert> latest = new LinkedHashMap<>();
  private final Map<Trouble, Instant> lastSeen = new HashMap<>();
  private final ClockOffset clock = new ClockOffset();
  private Instant lastHeard;
  private boolean simulated;

  SensorAlerts(String building, Instant now) {
    this.building = building;
    this.lastHeard = now;
  }

  void restore(Alert alert) {
    Trouble trouble = new Trouble(alert.check(), alert.channel(), alert.agent());
    latest.put(trouble, alert);
    lastSeen.put(trouble, lastHeard);
  }

  List<Alert> accept(Reading reading, Instant now) {
    // An old reading, replayed or held up, says nothing about the station as it is now.
    if (!reading.isFreshAt(now)) {
      return List.of();
    }
    lastHeard = reading.received().isAfter(lastHeard) ? reading.received() : lastHeard;
    simulated = reading.simulated();
    List<Alert> updates = new ArrayList<>();
    for (SensorFault fault : reading.sensorFaults()) {
      Trouble trouble = new Trouble(fault.kind().toString(), fault.channel(), null);
      raise(trouble, fault::describe, reading.time(), now).ifPresent(updates::add);
    }
    Duration offset = clock.accept(reading).orElse(null);
    if (offset != null) {
      String key = offset.isNegative() ? "fault.clock-behind" : "fault.clock-ahead";
      String seconds = Long.toString(offset.abs().toSeconds());
      raise(OFFSET, language -> language.say(key, seconds), reading.time(), now)
          .ifPresent(updates::add);
    }
    updates.addAll(closeCleared(trouble -> true, now));
    return updates;
  }

  List<Alert> accept(AgentHealth health, Instant now) {
    if (Duration.between(health.time(), now).abs().compareTo(Reading.SILENCE) >= 0) {
      return List.of();
    }
    List<Alert> updates = new ArrayList<>();
    for (AgentHealth.Trouble reported : health.troubles()) {
      Function<Language, String> message =
          language -> language.say("agent." + reported.kind(), health.agent(), reported.detail());
      Trouble trouble = new Trouble(reported.kind().toString(), null, health.agent());
      raise(trouble, message, health.time(), now).ifPresent(updates::add);
    }
    updates.addAll(closeCleared(trouble -> health.agent().equals(trouble.agent), now));
    return updates;
  }

  private List<Alert> closeCleared(Predicate<Trouble> among, Instant now) {
    List<Alert> updates = new ArrayList<>();
    for (Map.Entry<Trouble, Alert> entry : latest.entrySet()) {
      Alert alert = entry.getValue();
      Duration wait = alert.update() > 1 ? REOPEN_WITHIN : CLEAR_AFTER;
      if (alert.isOpen()
          && among.test(entry.getKey())
          && !now.isBefore(requireNonNull(lastSeen.get(entry.getKey())).plus(wait))) {
        entry.setValue(alert.inState(Alert.State.CLOSED, now));
        updates.add(entry.getValue());
      }
    }
    return updates;
  }

  Optional<Alert> tick(Instant now) {
    // The clock may have been set back.
    lastHeard = lastHeard.isAfter(now) ? now : lastHeard;
    boolean silent = !now.isBefore(lastHeard.plus(Reading.SILENCE));
    return silent
        ? raise(SILENCE, language -> language.say("fault.no-data"), lastHeard, now)
        : Optional.empty();
  }

  private Optional<Alert> raise(
      Trouble trouble, Function<Language, String> message, Instant asOf, Instant now) {
    lastSeen.put(trouble, now);
    Alert last = latest.get(trouble);
    if (last != null && last.isOpen()) {
      return Optional.empty();
    }
    Alert alert;
    if (last != null && now.isBefore(last.updatedAt().plus(REOPEN_WITHIN))) {
      alert = last.inState(Alert.State.OPEN, now);
    } else {
      String id = idOf(trouble, now);
      alert =
          new AlertBuilder(
                  Alert.Kind.SENSOR, id, building, trouble.check, Severity.WARNING, message)
              .about(trouble.channel, trouble.agent)
              .simulated(simulated)
              .build(asOf, now);
    }
    latest.put(trouble, alert);
    return Optional.of(alert);
  }

  /** A name may be in any script, so the id, which goes into URLs, takes a digest. */
  private String idOf(Trouble trouble, Instant now) {
    String name = trouble.channel == null ? trouble.agent : trouble.channel;
    String digest =
        name == null
            ? ""
            : "-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString().substring(0, 8);
    return Event.idOf(building, now) + "-" + trouble.check + digest;
  }

  List<Alert> closeAll(Instant now) {
    return latest.values().stream()
        .filter(Alert::isOpen)
        .map(alert -> alert.inState(Alert.State.CLOSED, now))
        .toList();
  }
}
