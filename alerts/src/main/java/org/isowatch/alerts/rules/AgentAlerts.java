package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;

/**
 * Alerts of one building's agents: the troubles that they report, and their silence. Only an
 * agent's own reports close its alerts. Lost data and the agent's trouble that lost it share one
 * alert, whichever is found first.
 */
final class AgentAlerts {
  /** Three missed reports. */
  private static final Duration SILENCE = AgentHealth.INTERVAL.multipliedBy(3);

  /** A connection can take a minute to time out after its data has stopped. */
  private static final Duration SAME_CAUSE = Duration.ofMinutes(2);

  private static final String SOURCE_DOWN = AgentHealth.Kind.SOURCE_DOWN.toString();
  private static final int MOST_AGENTS = 64;

  private final SensorAlertLog log;
  private final StationAlerts station;
  private final Map<String, Instant> lastReports = new HashMap<>();

  /** By agent, when its silence last ended or was cleared. Older reports are of no interest. */
  private final Map<String, Instant> settled = new HashMap<>();

  private final Map<SensorAlertLog.Subject, Instant> lastSeen = new HashMap<>();

  /** The latest spell in which the building was heard at all, by a reading or a report. */
  private Instant heardFrom;

  private Instant heardUntil;

  AgentAlerts(SensorAlertLog log, StationAlerts station, Instant now) {
    this.log = log;
    this.station = station;
    this.heardFrom = now;
    this.heardUntil = now;
  }

  /** Takes an update that was sent before a restart. */
  void restore(Alert alert) {
    if (alert.check().equals(Alert.AGENT_SILENT) && alert.agent() != null && !alert.isOpen()) {
      settled.put(alert.agent(), alert.updatedAt());
    }
  }

  /** Takes an alert that was open before a restart. */
  void resume(Alert alert) {
    if (alert.agent() != null) {
      lastReports.putIfAbsent(alert.agent(), alert.asOf());
    }
  }

  void noteHeard(Instant now) {
    if (Duration.between(heardUntil, now).abs().compareTo(Reading.SILENCE) >= 0) {
      heardFrom = now;
    }
    heardUntil = now;
  }

  /** Takes a report. An old one only tells that there is such an agent. */
  void accept(AgentHealth health, Instant now) {
    String agent = health.agent();
    boolean fresh = Duration.between(health.time(), now).abs().compareTo(Reading.SILENCE) < 0;
    Instant before = lastReports.get(agent);
    if ((before != null || lastReports.size() < MOST_AGENTS)
        && (fresh || health.time().isAfter(settled.getOrDefault(agent, Instant.MIN)))) {
      lastReports.put(agent, health.time());
    }
    if (!fresh) {
      return;
    }
    noteHeard(now);
    for (AgentHealth.Trouble trouble : health.troubles()) {
      raise(
          trouble.kind().toString(),
          agent,
          language -> language.say("agent." + trouble.kind(), agent, trouble.detail()),
          health.time(),
          now);
    }
    boolean afterBreak = before != null && !health.time().isBefore(before.plus(SILENCE));
    for (Alert alert : log.open()) {
      if (isOwn(alert) && agent.equals(alert.agent())) {
        SensorAlertLog.Subject subject = subjectOf(alert.check(), agent);
        if (afterBreak) {
          lastSeen.put(subject, now);
        }
        if (log.isOver(alert, lastSeen.computeIfAbsent(subject, key -> now), now)) {
          log.close(alert, now);
        }
      }
    }
  }

  /** Not an alert of lost data that merely names an agent as the cause. */
  private static boolean isOwn(Alert alert) {
    return alert.agent() != null && !isOfLostData(alert);
  }

  private static boolean isOfLostData(Alert alert) {
    return alert.check().equals(Alert.NO_DATA)
        || alert.check().equals(SensorFault.Kind.MISSING.toString());
  }

  private static boolean losesData(String check) {
    return check.equals(Alert.AGENT_SILENT) || check.equals(SOURCE_DOWN);
  }

  private static SensorAlertLog.Subject subjectOf(String check, String agent) {
    return new SensorAlertLog.Subject(check, List.of(), agent);
  }

  /** While nothing at all is heard, the station's own alert says so, if it has one. */
  void tick(Instant now) {
    Instant until = station.expectsReadings() ? heardUntil : now;
    lastReports.forEach(
        (agent, last) -> {
          Instant from = station.expectsReadings() && heardFrom.isAfter(last) ? heardFrom : last;
          if (!until.isBefore(from.plus(SILENCE))
              && !now.isBefore(station.watchedSince().plus(SILENCE))) {
            raise(
                Alert.AGENT_SILENT,
                agent,
                language -> language.say("agent.silent", agent),
                last,
                now);
          }
        });
  }

  private void raise(
      String check, String agent, Function<Language, String> words, Instant asOf, Instant now) {
    SensorAlertLog.Subject subject = subjectOf(check, agent);
    lastSeen.put(subject, now);
    if (log.findOpen(subject).isEmpty()
        && !(losesData(check) && explainsLostData(agent, words, now))) {
      String hint = check.equals(Alert.AGENT_SILENT) ? "agent.retired" : null;
      log.raise(
          subject,
          language -> words.apply(language) + (hint == null ? "" : " " + language.say(hint)),
          asOf,
          now);
    }
  }

  /** Names the agent in the alert of the data that it has lost; false if there is none. */
  private boolean explainsLostData(String agent, Function<Language, String> words, Instant now) {
    if (log.findOpen(alert -> isOfLostData(alert) && agent.equals(alert.agent())).isPresent()) {
      return true;
    }
    Alert lost =
        log.findOpen(
                alert ->
                    isOfLostData(alert)
                        && alert.agent() == null
                        && isRecent(alert, now)
                        && station.wasHeard())
            .orElse(null);
    if (lost == null) {
      return station.isFallingSilent(now);
    }
    log.send(
        AlertBuilder.adding(lost, words).about(lost.channels(), agent).build(lost.asOf(), now));
    return true;
  }

  /**
   * Lists channels that have just gone missing in the alert of their cause; false if none has one.
   */
  boolean explainMissing(List<String> channels, Instant now) {
    Alert cause =
        log.findOpen(alert -> losesData(alert.check()) && isRecent(alert, now)).orElse(null);
    if (cause != null) {
      log.send(
          AlertBuilder.adding(
                  cause,
                  language -> language.say("fault.without-data", ChannelGroups.names(channels)))
              .about(ChannelGroups.union(cause.channels(), channels), cause.agent())
              .build(cause.asOf(), now));
    }
    return cause != null;
  }

  private static boolean isRecent(Alert alert, Instant now) {
    return now.isBefore(alert.updatedAt().plus(SAME_CAUSE));
  }

  /** Forgets a silent agent, and closes all its alerts. */
  void accept(FaultClearance clearance, Instant now) {
    String agent =
        log.findOpen(
                alert ->
                    alert.id().equals(clearance.alert())
                        && alert.check().equals(Alert.AGENT_SILENT))
            .map(Alert::agent)
            .orElse(null);
    if (agent == null || lastReports.getOrDefault(agent, Instant.MIN).isAfter(clearance.time())) {
      return;
    }
    lastReports.remove(agent);
    lastSeen.keySet().removeIf(subject -> agent.equals(subject.agent()));
    settled.put(agent, now);
    for (Alert alert : log.open()) {
      if (isOwn(alert) && agent.equals(alert.agent())) {
        log.close(
            alert,
            language -> language.say("closed.operator", clearance.name(), clearance.reason()),
            now);
      }
    }
  }
}
