package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.PassingFaults;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;

/**
 * Alerts of spikes, steps, door slams and gaps that keep coming. A loose connector gives several of
 * these, so a channel is in one such alert at most.
 */
final class RecurringFaultAlerts {
  /** A fault that shows for so long without a break was not mended. */
  private static final Duration LASTING = Duration.ofSeconds(20);

  /**
   * Of a pause between readings, no more than this counts as time in which the station was heard.
   */
  private static final Duration LONGEST_CREDIT = Duration.ofMinutes(1);

  private final SensorAlertLog log;
  private final ChannelGroups groups;
  private final PassingFaults passing = new PassingFaults();
  private final Map<SensorFault, Recurrence> recurrences = new LinkedHashMap<>();
  private Duration heardFor = Duration.ZERO;

  RecurringFaultAlerts(SensorAlertLog log, ChannelGroups groups) {
    this.log = log;
    this.groups = groups;
  }

  private static Optional<SensorFault.Kind> kindOf(Alert alert) {
    return SensorFault.Kind.ofCheck(alert.check()).filter(SensorFault.Kind::isPassing);
  }

  /**
   * Takes an alert that was open before a restart. An earlier release raised one for a single
   * spike, and only its words tell it from one of a fault that recurs; it closes at the next
   * reading.
   */
  void resume(Alert alert) {
    kindOf(alert)
        .filter(kind -> alert.message().contains(Language.ENGLISH.say("fault.recurring")))
        .ifPresent(
            kind ->
                alert
                    .channels()
                    .forEach(
                        channel ->
                            recurrenceOf(new SensorFault(channel, kind)).assumeFaulty(heardFor)));
  }

  private Recurrence recurrenceOf(SensorFault fault) {
    return recurrences.computeIfAbsent(fault, key -> new Recurrence(key.kind()));
  }

  /** Takes a fresh reading, which came so long after the one before. */
  void accept(Reading reading, Duration pause, Instant now) {
    heardFor = heardFor.plus(Collections.min(List.of(pause, LONGEST_CREDIT)));
    for (SensorFault fault : passing.accept(reading)) {
      if (!isExplained(fault)) {
        recurrenceOf(fault).add(heardFor, passing.lengthOf(fault).compareTo(LASTING) >= 0);
      }
    }
    Map<String, SensorFault.Kind> faulty = new LinkedHashMap<>();
    recurrences.forEach(
        (fault, recurrence) -> {
          if (recurrence.isFaultyAt(heardFor)) {
            faulty.putIfAbsent(fault.channel(), fault.kind());
          }
        });
    for (Alert alert : log.open()) {
      kindOf(alert).ifPresent(kind -> review(alert, kind, faulty, reading, now));
    }
    Map<SensorFault.Kind, List<String>> unlisted = new EnumMap<>(SensorFault.Kind.class);
    faulty.forEach(
        (channel, kind) -> unlisted.computeIfAbsent(kind, key -> new ArrayList<>()).add(channel));
    unlisted.forEach((kind, channels) -> raise(kind, channels, reading.time(), now));
  }

  /** Every outage starts with a gap, and has an alert of its own. */
  private boolean isExplained(SensorFault fault) {
    return fault.kind() == SensorFault.Kind.GAP
        && log.findOpen(
                alert ->
                    alert.check().equals(Alert.NO_DATA)
                        || (kindOf(alert).isEmpty() && alert.channels().contains(fault.channel())))
            .isPresent();
  }

  /** Brings an alert's channels up to date, and takes them out of the faulty ones. */
  private void review(
      Alert alert,
      SensorFault.Kind kind,
      Map<String, SensorFault.Kind> faulty,
      Reading reading,
      Instant now) {
    List<String> channels = new ArrayList<>();
    for (String channel : alert.channels()) {
      if (faulty.remove(channel) != null || LastingFaultAlerts.isUnseen(channel, reading)) {
        channels.add(channel);
      }
    }
    for (String channel : List.copyOf(faulty.keySet())) {
      if (groups.belongsIn(alert, channel, now) && !isListed(channel)) {
        faulty.remove(channel);
        channels.add(channel);
      }
    }
    if (channels.isEmpty()) {
      log.close(alert, now);
    } else if (!channels.equals(alert.channels())) {
      log.send(
          AlertBuilder.revising(alert, words(kind, channels))
              .about(channels, null)
              .build(reading.time(), now));
    }
  }

  private boolean isListed(String channel) {
    return log.findOpen(alert -> kindOf(alert).isPresent() && alert.channels().contains(channel))
        .isPresent();
  }

  /** A bad contact comes and goes, so an alert of the last day is opened again. */
  private void raise(SensorFault.Kind kind, List<String> channels, Instant asOf, Instant now) {
    Alert last =
        log.closedSince(
                now.minus(SensorAlertLog.MEMORY),
                alert ->
                    kindOf(alert).isPresent() && !Collections.disjoint(alert.channels(), channels))
            .orElse(null);
    SensorAlertLog.Subject subject = new SensorAlertLog.Subject(kind.toString(), channels, null);
    log.send(log.draft(subject, words(kind, channels), last, now).build(asOf, now));
  }

  private static Function<Language, String> words(SensorFault.Kind kind, List<String> channels) {
    return language ->
        ChannelGroups.wordsFor(kind, channels, language) + " " + language.say("fault.recurring");
  }
}
