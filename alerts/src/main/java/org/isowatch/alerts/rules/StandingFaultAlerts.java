package org.isowatch.alerts.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.StandingFault;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * Alerts of {@link StandingFault standing faults}. Their absence from a reading closes nothing:
 * only later shaking, a change of the sensor in the building file, or an operator does.
 */
final class StandingFaultAlerts {
  private final SensorAlertLog log;
  private final ChannelGroups groups;

  /** By channel: what was found up to this time has been cleared. */
  private final Map<String, Instant> clearedUntil = new HashMap<>();

  private @Nullable Building building;

  StandingFaultAlerts(SensorAlertLog log, ChannelGroups groups) {
    this.log = log;
    this.groups = groups;
  }

  /** An earlier release listed no standing faults, but nothing else finds a reversed sensor. */
  static boolean owns(Alert alert) {
    return !alert.standingFaults().isEmpty()
        || alert.check().equals(SensorFault.Kind.REVERSED.toString());
  }

  static boolean isStanding(SensorFault fault, Reading reading) {
    return fault.kind() == SensorFault.Kind.REVERSED
        || reading.standingFaults().stream().map(StandingFault::fault).anyMatch(fault::equals);
  }

  void describe(Building described) {
    building = described;
  }

  /** Takes an update that was sent before a restart. */
  void restore(Alert alert) {
    if (!alert.isOpen()) {
      alert.standingFaults().forEach(fault -> clearedUntil.put(fault.channel(), fault.foundAt()));
    }
  }

  /** Takes a reading of any age, as the shaking may have come while nobody was listening. */
  void accept(Reading reading, boolean replay, Instant now) {
    List<StandingFault> found = new ArrayList<>(reading.standingFaults());
    for (SensorFault fault : reading.sensorFaults()) {
      if (fault.kind() == SensorFault.Kind.REVERSED
          && found.stream().noneMatch(each -> each.channel().equals(fault.channel()))) {
        found.add(standing(fault, reading.time(), reading.received()));
      }
    }
    if (!reading.soundChannels().isEmpty()) {
      boolean exercise = replay || reading.simulated();
      for (Alert alert : log.open()) {
        // A record from elsewhere says nothing of a real sensor.
        if (!exercise || alert.isExercise()) {
          clear(
              alert,
              fault ->
                  reading.soundChannels().contains(fault.channel())
                      && !reading.received().isBefore(fault.foundAt()),
              language -> language.say("closed.sound"),
              now);
        }
      }
    }
    raise(found, reading.simulated(), replay, reading.time(), now);
  }

  /** Takes an event. Of one that came late, as from a triggered recorder, no reading has told. */
  void accept(Event event, Instant now) {
    if (event.late() && event.assessment() != null) {
      List<StandingFault> found =
          event.assessment().sensorFaults().stream()
              .filter(fault -> fault.kind() == SensorFault.Kind.REVERSED)
              .map(fault -> standing(fault, event.start(), event.start()))
              .toList();
      raise(found, event.simulated(), false, event.asOf(), now);
    }
  }

  private StandingFault standing(SensorFault fault, Instant dataTime, Instant foundAt) {
    String sensor =
        building == null ? "" : StandingFault.digestOf(building, fault.channel(), dataTime);
    return new StandingFault(fault.channel(), fault.kind(), sensor, foundAt);
  }

  private void raise(
      List<StandingFault> found, boolean simulated, boolean replay, Instant asOf, Instant now) {
    for (StandingFault fault : found) {
      if (!isNews(fault, simulated || replay, now)) {
        continue;
      }
      String check = fault.kind().toString();
      Alert group =
          log.findOpen(
                  alert ->
                      !alert.standingFaults().isEmpty()
                          && alert.check().equals(check)
                          && alert.isExercise() == (simulated || replay)
                          && groups.belongsIn(alert, fault.channel(), now))
              .orElse(null);
      List<StandingFault> faults = List.of(fault);
      if (group == null) {
        SensorAlertLog.Subject subject =
            new SensorAlertLog.Subject(check, List.of(fault.channel()), null);
        log.send(
            log.draft(subject, words(faults), null, now)
                .standing(faults)
                .simulated(simulated)
                .replay(replay)
                .build(asOf, now));
      } else {
        revise(group, ChannelGroups.union(group.standingFaults(), faults), now);
      }
    }
  }

  /** The alert of an exercise does not stand in for a real one, as few people hear of it. */
  private boolean isNews(StandingFault fault, boolean exercise, Instant now) {
    return fault.foundAt().isAfter(clearedUntil.getOrDefault(fault.channel(), Instant.MIN))
        && log.findOpen(
                alert ->
                    owns(alert)
                        && alert.channels().contains(fault.channel())
                        && (exercise || !alert.isExercise()))
            .isEmpty()
        && (building == null || fault.appliesTo(building, now));
  }

  void accept(FaultClearance clearance, Instant now) {
    log.findOpen(alert -> alert.id().equals(clearance.alert()))
        .ifPresent(
            alert ->
                clear(
                    alert,
                    clearance::covers,
                    language ->
                        language.say("closed.operator", clearance.name(), clearance.reason()),
                    now));
    clearance.channels().forEach(channel -> markCleared(channel, clearance.time()));
  }

  /** Clears the faults of sensors that the building file has changed, or has by now replaced. */
  void tick(Instant now) {
    Building described = building;
    for (Alert alert : log.open()) {
      if (owns(alert) && alert.standingFaults().isEmpty()) {
        revise(
            alert,
            alert.channels().stream()
                .map(
                    channel ->
                        standing(
                            new SensorFault(channel, SensorFault.Kind.REVERSED),
                            now,
                            alert.raisedAt()))
                .toList(),
            now);
      } else if (described != null) {
        clear(
            alert,
            fault -> !fault.appliesTo(described, now),
            language -> language.say("closed.described"),
            now);
      }
    }
  }

  private void clear(
      Alert alert, Predicate<StandingFault> which, Function<Language, String> why, Instant now) {
    List<StandingFault> cleared = alert.standingFaults().stream().filter(which).toList();
    if (cleared.isEmpty()) {
      return;
    }
    cleared.forEach(fault -> markCleared(fault.channel(), fault.foundAt()));
    if (cleared.size() == alert.standingFaults().size()) {
      List<String> channels = alert.channels();
      Function<Language, String> words =
          language ->
              ChannelGroups.wordsFor(cleared.get(0).kind(), channels, language)
                  + " "
                  + why.apply(language);
      log.send(AlertBuilder.revising(alert, words).closed(true).build(alert.asOf(), now));
    } else {
      revise(alert, alert.standingFaults().stream().filter(which.negate()).toList(), now);
    }
  }

  private void markCleared(String channel, Instant until) {
    clearedUntil.merge(channel, until, (old, given) -> given.isAfter(old) ? given : old);
  }

  private void revise(Alert alert, List<StandingFault> faults, Instant now) {
    log.send(
        AlertBuilder.revising(alert, words(faults))
            .about(channelsOf(faults), null)
            .standing(faults)
            .build(alert.asOf(), now));
  }

  private static List<String> channelsOf(List<StandingFault> faults) {
    return faults.stream().map(StandingFault::channel).toList();
  }

  private static Function<Language, String> words(List<StandingFault> faults) {
    return language ->
        ChannelGroups.wordsFor(faults.get(0).kind(), channelsOf(faults), language)
            + " "
            + language.say("fault.standing");
  }
}
