package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;

/** Alerts of the faults that show in every reading for as long as they last. */
final class LastingFaultAlerts {
  /**
   * A channel shows as missing after 2 s, so this makes up the 10 s of a silent station. It is wall
   * time: the hole that a silence has left passes in a moment, and raises nothing more.
   */
  private static final Duration MISSING_FOR = Duration.ofSeconds(8);

  /** A monitor that starts afresh, or gets a channel back, needs 30 s to find it dead again. */
  private static final Duration FOUND_AGAIN_WITHIN = Duration.ofSeconds(40);

  /** These keep a channel's values from view, and with them its other faults. */
  private static final Set<SensorFault.Kind> HIDING =
      Set.of(
          SensorFault.Kind.MISSING,
          SensorFault.Kind.DELAYED,
          SensorFault.Kind.CLOCK,
          SensorFault.Kind.CALIBRATION);

  private final SensorAlertLog log;
  private final ChannelGroups groups;
  private final AgentAlerts agents;
  private final Map<String, Instant> missingSince = new HashMap<>();

  /** Until when each fault has been seen, or could not have been. */
  private final Map<SensorFault, Instant> lastSeen = new HashMap<>();

  LastingFaultAlerts(SensorAlertLog log, ChannelGroups groups, AgentAlerts agents) {
    this.log = log;
    this.groups = groups;
    this.agents = agents;
  }

  static boolean isUnseen(String channel, Reading reading) {
    return reading.sensorFaults().stream()
        .anyMatch(fault -> fault.channel().equals(channel) && HIDING.contains(fault.kind()));
  }

  private static Optional<SensorFault.Kind> kindOf(Alert alert) {
    return SensorFault.Kind.ofCheck(alert.check())
        .filter(kind -> !kind.isPassing() && !StandingFaultAlerts.owns(alert));
  }

  /**
   * Takes a fresh reading.
   *
   * @param afterBreak true if it is the first after an outage or a restart
   */
  void accept(Reading reading, boolean afterBreak, Instant now) {
    List<SensorFault> faults =
        reading.sensorFaults().stream()
            .filter(
                fault ->
                    !fault.kind().isPassing() && !StandingFaultAlerts.isStanding(fault, reading))
            .toList();
    missingSince
        .keySet()
        .removeIf(
            channel ->
                afterBreak || !faults.contains(new SensorFault(channel, SensorFault.Kind.MISSING)));
    Map<SensorFault.Kind, List<String>> unlisted = new EnumMap<>(SensorFault.Kind.class);
    for (SensorFault fault : faults) {
      lastSeen.put(fault, now);
      if (isDue(fault, reading, now) && !isListed(fault)) {
        unlisted.computeIfAbsent(fault.kind(), kind -> new ArrayList<>()).add(fault.channel());
      }
    }
    unlisted.forEach((kind, channels) -> raise(kind, channels, reading.time(), now));
    for (Alert alert : log.open()) {
      kindOf(alert).ifPresent(kind -> review(alert, kind, reading, afterBreak, now));
    }
  }

  private boolean isDue(SensorFault fault, Reading reading, Instant now) {
    // A gain that shaking puts in doubt becomes a standing fault, or is gone when the event is.
    if (fault.kind() == SensorFault.Kind.GAIN) {
      return reading.event() == null;
    }
    return fault.kind() != SensorFault.Kind.MISSING
        || !now.isBefore(
            missingSince.computeIfAbsent(fault.channel(), channel -> now).plus(MISSING_FOR));
  }

  private boolean isListed(SensorFault fault) {
    boolean missing = fault.kind() == SensorFault.Kind.MISSING;
    return log.findOpen(
            alert ->
                alert.channels().contains(fault.channel())
                    && (alert.check().equals(fault.kind().toString())
                        || (missing && alert.agent() != null)))
        .isPresent();
  }

  private void raise(SensorFault.Kind kind, List<String> channels, Instant asOf, Instant now) {
    if (kind == SensorFault.Kind.MISSING && agents.explainMissing(channels, now)) {
      return;
    }
    List<String> rest = new ArrayList<>(channels);
    for (Alert alert : log.open()) {
      List<String> joining =
          kindOf(alert).equals(Optional.of(kind))
              ? rest.stream().filter(channel -> groups.belongsIn(alert, channel, now)).toList()
              : List.of();
      if (!joining.isEmpty()) {
        rest.removeAll(joining);
        revise(alert, kind, ChannelGroups.union(alert.channels(), joining), asOf, now);
      }
    }
    if (!rest.isEmpty()) {
      log.raise(
          new SensorAlertLog.Subject(kind.toString(), rest, null),
          language -> ChannelGroups.wordsFor(kind, rest, language),
          asOf,
          now);
    }
  }

  private void review(
      Alert alert, SensorFault.Kind kind, Reading reading, boolean afterBreak, Instant now) {
    boolean over = true;
    List<String> channels = new ArrayList<>();
    for (String channel : alert.channels()) {
      SensorFault fault = new SensorFault(channel, kind);
      if (afterBreak || (!HIDING.contains(kind) && isUnseen(channel, reading))) {
        lastSeen.put(fault, now.plus(FOUND_AGAIN_WITHIN));
      }
      Instant seen = lastSeen.computeIfAbsent(fault, key -> now);
      over &= log.isOver(alert, seen, now);
      if (now.isBefore(seen.plus(SensorAlertLog.REOPEN_WITHIN))) {
        channels.add(channel);
      }
    }
    if (over) {
      log.close(alert, now);
    } else if (!channels.equals(alert.channels())) {
      revise(alert, kind, channels, reading.time(), now);
    }
  }

  private void revise(
      Alert alert, SensorFault.Kind kind, List<String> channels, Instant asOf, Instant now) {
    String agent = alert.agent();
    Function<Language, String> words =
        language ->
            ChannelGroups.wordsFor(kind, channels, language)
                + (agent == null ? "" : " " + language.say("fault.through-agent", agent));
    log.send(AlertBuilder.revising(alert, words).about(channels, agent).build(asOf, now));
  }
}
