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
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/** One building's sensor alerts: a silent station, and each fault of each channel. */
final class SensorAlerts {
  private static final Trouble SILENCE = new Trouble("no-data", null);

  /** An alert closes once its cause has been gone for this long. */
  private static final Duration CLEAR_AFTER = Duration.ofSeconds(10);

  /** A cause that returns this soon reopens its alert, which then takes this long to close. */
  private static final Duration RELAPSE = Duration.ofMinutes(5);

  private record Trouble(String check, @Nullable String channel) {}

  private final String building;
  private final Map<Trouble, Alert> latest = new LinkedHashMap<>();
  private final Map<Trouble, Instant> lastSeen = new HashMap<>();
  private Instant lastHeard;
  private boolean simulated;

  SensorAlerts(String building, Instant now) {
    this.building = building;
    this.lastHeard = now;
  }

  void restore(Alert alert) {
    Trouble trouble = new Trouble(alert.check(), alert.channel());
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
      Trouble trouble = new Trouble(fault.kind().toString(), fault.channel());
      see(trouble, fault.describe(Language.ENGLISH), reading.time(), now).ifPresent(updates::add);
    }
    for (Map.Entry<Trouble, Alert> entry : latest.entrySet()) {
      Alert alert = entry.getValue();
      Duration wait = alert.update() > 1 ? RELAPSE : CLEAR_AFTER;
      if (alert.isOpen()
          && !now.isBefore(requireNonNull(lastSeen.get(entry.getKey())).plus(wait))) {
        entry.setValue(Updates.inState(alert, Alert.State.CLOSED, now));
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
        ? see(SILENCE, Language.ENGLISH.say("fault.no-data"), lastHeard, now)
        : Optional.empty();
  }

  private Optional<Alert> see(Trouble trouble, String message, Instant asOf, Instant now) {
    lastSeen.put(trouble, now);
    Alert last = latest.get(trouble);
    if (last != null && last.isOpen()) {
      return Optional.empty();
    }
    boolean relapse = last != null && now.isBefore(last.updatedAt().plus(RELAPSE));
    Alert alert =
        relapse
            ? Updates.inState(requireNonNull(last), Alert.State.OPEN, now)
            : new Alert(
                idOf(trouble, now),
                building,
                Alert.Kind.SENSOR,
                trouble.check,
                trouble.channel,
                null,
                Severity.WARNING,
                Alert.State.OPEN,
                1,
                message,
                null,
                now,
                now,
                asOf,
                simulated);
    latest.put(trouble, alert);
    return Optional.of(alert);
  }

  /** A channel's name may be in any script, so the id, which goes into URLs, takes a digest. */
  private String idOf(Trouble trouble, Instant now) {
    String channel =
        trouble.channel == null
            ? ""
            : "-"
                + UUID.nameUUIDFromBytes(trouble.channel.getBytes(UTF_8))
                    .toString()
                    .substring(0, 8);
    return Event.idOf(building, now) + "-" + trouble.check + channel;
  }
}
