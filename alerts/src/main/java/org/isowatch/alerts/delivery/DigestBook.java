package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;

/**
 * The digests of the last day's earthquakes. Its lock is never held while the disk or the network
 * is used.
 */
final class DigestBook {
  private static final Duration REMEMBERED = Duration.ofDays(1);

  /**
   * A station that falls silent later than this after the start was not silenced by the shaking.
   */
  private static final Duration SHAKING_LASTS = Duration.ofMinutes(5);

  private static final DateTimeFormatter TIME_IN_ID =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX", Locale.ROOT);

  private final List<Digest> digests;

  /** The open alerts of silent stations, by id. */
  private final Map<String, Alert> silences = new HashMap<>();

  private long version;

  /** The book as JSON, with the count of changes that it holds. */
  record Snapshot(long version, String json) {}

  DigestBook(List<Digest> saved) {
    this.digests = new ArrayList<>(saved);
  }

  /** Whether a recipient of digests hears of an alert only there. */
  static boolean replaces(Alert alert) {
    return isOfAnEarthquake(alert) && alert.level() != Severity.ALARM;
  }

  private static boolean isOfAnEarthquake(Alert alert) {
    return alert.kind() == Alert.Kind.STRUCTURAL && alert.event() != null && !alert.drill();
  }

  synchronized void accept(Alert alert, Instant now) {
    if (isOfAnEarthquake(alert)) {
      String event = requireNonNull(alert.event());
      double ratio = alert.peak() == null ? 0 : alert.peak().ratio();
      Instant start = startOf(event).orElse(alert.asOf());
      take(
          event,
          new Digest.Shaking(
              alert.building(),
              start,
              alert.updatedAt(),
              alert.level(),
              ratio,
              null,
              alert.isExercise(),
              alert.late()),
          now);
    } else if (alert.kind() == Alert.Kind.SENSOR && "no-data".equals(alert.check())) {
      if (alert.isOpen()) {
        silences.put(alert.id(), alert);
        digests.forEach(digest -> noteSilence(digest, alert));
      } else {
        silences.remove(alert.id());
      }
    }
  }

  synchronized void accept(Event event, Instant published, Instant now) {
    if (!event.drill()) {
      Verdict verdict = event.assessment() == null ? null : event.assessment().verdict();
      take(
          event.id(),
          new Digest.Shaking(
              event.building(),
              event.start(),
              published,
              Severity.NONE,
              0,
              verdict,
              event.simulated(),
              event.late()),
          now);
    }
  }

  /** An alert may come before its event, whose start is then known only from its id. */
  private static Optional<Instant> startOf(String event) {
    try {
      return Optional.of(
          TIME_IN_ID.parse(event.substring(event.lastIndexOf('-') + 1), Instant::from));
    } catch (DateTimeException otherId) {
      return Optional.empty();
    }
  }

  private void take(String event, Digest.Shaking news, Instant now) {
    if (news.heardAt().isBefore(now.minus(REMEMBERED))) {
      return;
    }
    Digest digest =
        digests.stream()
            .filter(each -> each.events().containsKey(event))
            .findFirst()
            .or(() -> digests.stream().filter(each -> each.admits(news.start())).findFirst())
            .orElseGet(() -> begin(news.start()));
    Digest.Shaking before = digest.events().get(event);
    if (!digest.events().merge(event, news, Digest.Shaking::with).equals(before)) {
      version++;
    }
  }

  private Digest begin(Instant start) {
    Digest digest = Digest.beginningAt(start);
    silences.values().forEach(alert -> noteSilence(digest, alert));
    digests.add(digest);
    return digest;
  }

  private void noteSilence(Digest digest, Alert silence) {
    if (silence.raisedAt().isBefore(digest.start().plus(SHAKING_LASTS))
        && digest.silent().add(silence.building())) {
      version++;
    }
  }

  /** Copies of those in which some building has had an alert, the newest first. Forgets the old. */
  synchronized List<Digest> current(Instant now) {
    if (digests.removeIf(digest -> digest.lastNews().isBefore(now.minus(REMEMBERED)))) {
      version++;
    }
    return digests.stream()
        .filter(
            digest ->
                digest.events().values().stream().anyMatch(event -> event.level() != Severity.NONE))
        .sorted(Comparator.comparing(Digest::start).reversed())
        .map(
            digest ->
                new Digest(
                    digest.id(),
                    digest.start(),
                    new TreeMap<>(digest.events()),
                    new TreeSet<>(digest.silent()),
                    new TreeMap<>(digest.sent())))
        .toList();
  }

  synchronized void recordSent(String id, String recipient, Digest.Sent sent) {
    digests.stream()
        .filter(digest -> digest.id().equals(id))
        .forEach(digest -> digest.sent().put(recipient, sent));
    version++;
  }

  synchronized long version() {
    return version;
  }

  synchronized Snapshot snapshot() {
    return new Snapshot(version, Json.write(digests));
  }
}
