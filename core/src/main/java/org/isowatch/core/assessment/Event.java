package org.isowatch.core.assessment;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.isowatch.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A spell of shaking at one building. It is told when it opens, when it ends, and each time it is
 * assessed. An event that ended because its data stopped goes on if the data resumes.
 *
 * @param end null while it goes on
 * @param asOf the time of the newest data that this message reflects
 * @param live what the live path has reported up to {@code asOf}
 */
public record Event(
    String id,
    String building,
    Instant start,
    @Nullable Instant end,
    Instant asOf,
    boolean simulated,
    LiveSummary live,
    @Nullable Assessment assessment) {

  private static final DateTimeFormatter ID_TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** The same data always gives the same id, so that reading it twice makes no second event. */
  public static String idOf(String building, Instant start) {
    return building + "-" + ID_TIME.format(start);
  }

  /** The event as one of its readings leaves it. */
  public static Event of(Reading reading) {
    Reading.EventPhase phase = requireNonNull(reading.event());
    Instant end = phase.ended() ? reading.time() : null;
    return new Event(
        phase.id(),
        reading.building(),
        phase.start(),
        end,
        reading.time(),
        reading.simulated(),
        LiveSummary.of(List.of(reading), reading.isolation().size()),
        null);
  }

  public Event assessedAs(Assessment result) {
    return new Event(id, building, start, end, asOf, simulated, live, result);
  }
}
