package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.earthquake.Coincidence;
import org.jspecify.annotations.Nullable;

/**
 * What delivery knows of one earthquake, and what it has told of it. It is stored as it is.
 *
 * @param events by id
 * @param silent the buildings that had no data during it
 * @param sent by recipient
 */
record Digest(
    String id,
    Instant start,
    Map<String, Shaking> events,
    Set<String> silent,
    Map<String, Sent> sent) {

  /**
   * One building's event.
   *
   * @param heardAt when the latest news of it was published
   * @param level the highest of its alerts
   * @param ratio the largest share of a limit that an alert gave
   * @param verdict null until it is assessed
   */
  record Shaking(
      String building,
      Instant start,
      Instant heardAt,
      Severity level,
      double ratio,
      @Nullable Verdict verdict,
      boolean exercise,
      boolean late) {

    /**
     * Takes further news of the same event. Its verdicts come in the order in which they were made.
     */
    Shaking with(Shaking news) {
      boolean newer = !news.heardAt.isBefore(heardAt);
      return new Shaking(
          building,
          start,
          newer ? news.heardAt : heardAt,
          news.level.exceeds(level) ? news.level : level,
          Math.max(ratio, news.ratio),
          news.verdict != null ? news.verdict : verdict,
          exercise || news.exercise,
          late || news.late);
    }

    /** The higher of its alerts' level and its verdict's. */
    Severity gravity() {
      if (verdict == null || verdict == Verdict.OK) {
        return level;
      }
      Severity assessed = verdict == Verdict.URGENT ? Severity.ALARM : Severity.WARNING;
      return assessed.exceeds(level) ? assessed : level;
    }
  }

  /**
   * The last that one recipient was told.
   *
   * @param content the text without its time
   * @param announced the highest level for which a new message was sent
   * @param handle by which the message is edited; null if it cannot be
   */
  record Sent(
      int number, Instant time, String content, Severity announced, @Nullable String handle) {}

  static Digest beginningAt(Instant start) {
    return new Digest(
        Coincidence.idOf(start), start, new TreeMap<>(), new TreeSet<>(), new TreeMap<>());
  }

  /** By the rule by which the catalogue groups events. */
  boolean admits(Instant onset) {
    return !onset.isAfter(start.plus(Coincidence.LONGEST))
        && events.values().stream()
            .anyMatch(
                other ->
                    Duration.between(other.start, onset).abs().compareTo(Coincidence.WINDOW) <= 0);
  }

  Instant lastNews() {
    return events.values().stream().map(Shaking::heardAt).max(Instant::compareTo).orElse(start);
  }
}
