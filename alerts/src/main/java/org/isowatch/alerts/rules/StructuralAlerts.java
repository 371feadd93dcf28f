package org.isowatch.alerts.rules;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * One building's structural alerts: one for each event and kind of check. An alert only ever rises,
 * holds its peak, and closes when its event ends, so it cannot flap.
 */
final class StructuralAlerts {
  /** Between levels, a higher peak is published at most this often, in data time. */
  private static final Duration PEAK_INTERVAL = Duration.ofSeconds(2);

  /** Bounds both the alerts and the replayed events. Far more than a restart can replay. */
  private static final int MOST_REMEMBERED = 256;

  private final Map<String, Alert> byId = new LinkedHashMap<>();
  private final Set<String> replayed = new LinkedHashSet<>();

  void remember(Alert alert) {
    if (alert.event() != null) {
      setReplay(alert.event(), alert.replay());
    }
    byId.remove(alert.id());
    byId.put(alert.id(), alert);
    if (byId.size() > MOST_REMEMBERED) {
      byId.remove(byId.keySet().iterator().next());
    }
  }

  List<Alert> accept(Reading reading, Instant now) {
    List<Alert> updates = new ArrayList<>();
    Reading.EventPhase event = reading.event();
    if (event != null) {
      for (Check check : Check.worstOfEachKind(reading.checks())) {
        update(reading, event, check, now).ifPresent(updates::add);
      }
    }
    // The end of an event can go unreported, as when the building file changes in the middle of it.
    for (Alert alert : byId.values()) {
      boolean ofThisEvent = event != null && event.id().equals(alert.event());
      if (alert.isOpen() && !ofThisEvent && reading.received().isAfter(alert.updatedAt())) {
        updates.add(alert.inState(Alert.State.CLOSED, now));
      }
    }
    updates.forEach(this::remember);
    return updates;
  }

  private Optional<Alert> update(
      Reading reading, Reading.EventPhase event, Check check, Instant now) {
    Alert last = byId.get(event.id() + "-" + check.name());
    if (last == null
        ? check.level() == Severity.NONE
        : !isNews(last, reading.time(), event.ended(), check)) {
      return Optional.empty();
    }
    Check held = last == null ? check : requireNonNull(last.peak());
    Check peak = check.ratio() >= held.ratio() ? check : held;
    return Optional.of(
        AlertBuilder.structural(reading.building(), event.id(), peak)
            .following(last)
            .closed(event.ended())
            .simulated(reading.simulated())
            .replay(replayed.contains(event.id()))
            .build(reading.time(), now));
  }

  List<Alert> accept(Event event, Instant now) {
    List<Alert> updates = new ArrayList<>();
    if (event.late() && event.assessment() != null) {
      for (Check check : Check.worstOfEachKind(event.live().structuralAlerts())) {
        raiseLate(event, check, now).ifPresent(updates::add);
      }
    }
    announce(event, now).ifPresent(updates::add);
    return updates;
  }

  /** The alert that the live path would have left, had the data come in time. */
  private Optional<Alert> raiseLate(Event event, Check check, Instant now) {
    Alert last = byId.get(event.id() + "-" + check.name());
    if (last != null && check.ratio() <= requireNonNull(last.peak()).ratio()) {
      return Optional.empty();
    }
    return conclude(
        AlertBuilder.structural(event.building(), event.id(), check).following(last).late(true),
        event,
        now);
  }

  /**
   * Announces a verdict that has changed, or a first one that is worse than the live alerts. It is
   * news, not a condition that lasts, so its alert is closed from the start.
   */
  private Optional<Alert> announce(Event event, Instant now) {
    Assessment assessment = event.assessment();
    Verdict previous = event.previousVerdict();
    if (assessment == null || previous == assessment.verdict()) {
      return Optional.empty();
    }
    Severity level =
        switch (assessment.verdict()) {
          case URGENT -> Severity.ALARM;
          case INSPECT, UNKNOWN -> Severity.WARNING;
          case OK -> Severity.WATCH;
        };
    if (previous == null
        && !(level.exceeds(Severity.WATCH) && level.exceeds(event.live().highestLevel()))) {
      return Optional.empty();
    }
    String id = event.id() + "-verdict";
    Function<Language, String> words = language -> wordsFor(assessment, previous, language);
    String message = words.apply(Language.ENGLISH);
    Alert last = byId.get(id);
    if (last != null && (last.message().equals(message) || last.asOf().isAfter(event.asOf()))) {
      return Optional.empty();
    }
    Severity highest = last != null && last.level().exceeds(level) ? last.level() : level;
    return conclude(
        new AlertBuilder(Alert.Kind.STRUCTURAL, id, event.building(), "verdict", highest, words)
            .event(event.id())
            .following(last)
            .late(event.late() || previous != null)
            .replay(replayed.contains(event.id())),
        event,
        now);
  }

  /** An update about an event that is over, which is closed from the start. */
  private Optional<Alert> conclude(AlertBuilder update, Event event, Instant now) {
    Alert alert = update.closed(true).simulated(event.simulated()).build(event.asOf(), now);
    remember(alert);
    return Optional.of(alert);
  }

  private static String wordsFor(
      Assessment assessment, @Nullable Verdict previous, Language language) {
    String verdict = language.say("verdict." + assessment.verdict());
    String reason = assessment.narrative(language).reasons().get(0);
    return previous == null
        ? language.say("verdict-first", verdict, reason)
        : language.say("verdict-changed", language.say("verdict." + previous), verdict, reason);
  }

  /** Real data in the same event makes it real again. */
  void setReplay(String event, boolean replay) {
    if (replay) {
      replayed.add(event);
      if (replayed.size() > MOST_REMEMBERED) {
        replayed.remove(replayed.iterator().next());
      }
    } else {
      replayed.remove(event);
    }
  }

  /** Closes the open alerts that have had no update since a time. */
  List<Alert> closeOlderThan(Instant time, Instant now) {
    List<Alert> closed =
        byId.values().stream()
            .filter(alert -> alert.isOpen() && alert.updatedAt().isBefore(time))
            .map(alert -> alert.inState(Alert.State.CLOSED, now))
            .toList();
    closed.forEach(this::remember);
    return closed;
  }

  private static boolean isNews(Alert last, Instant time, boolean ended, Check check) {
    if (!time.isAfter(last.asOf())) {
      // When data stops, the event ends at the time of its last reading.
      return time.equals(last.asOf()) && ended && last.isOpen();
    }
    return last.isOpen() == ended
        || check.level().exceeds(last.level())
        || (check.ratio() > requireNonNull(last.peak()).ratio()
            && !time.isBefore(last.asOf().plus(PEAK_INTERVAL)));
  }
}
