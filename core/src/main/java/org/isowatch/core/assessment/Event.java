package org.isowatch.core.assessment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.reading.Reading;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A spell of shaking at one building. It is told when it opens, when it ends, and each time it is
 * assessed. An event that ended because its data stopped goes on if the data resumes.
 *
 * @param end null while it goes on
 * @param asOf the time of the newest data that this message reflects
 * @param previousVerdict that of the assessment which this one revises
 * @param live what the live path has reported up to {@code asOf}
 * @param late true if it was found in data that came after it was over
 */
public record Event(
    String id,
    String building,
    Instant start,
    @Nullable Instant end,
    Instant asOf,
    boolean simulated,
    LiveSummary live,
    @Nullable Assessment assessment,
    @Nullable Verdict previousVerdict,
    boolean late) {

  private static final Pattern ID = Pattern.compile("([a-z0-9][a-z0-9-]*)-\\d{8}T\\d{6}Z");
  private static final DateTimeFormatter ID_TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** An event that was monitored live. */
  public Event(
      String id,
      String building,
      Instant start,
      @Nullable Instant end,
      Instant asOf,
      boolean simulated,
      LiveSummary live,
      @Nullable Assessment assessment,
      @Nullable Verdict previousVerdict) {
    this(id, building, start, end, asOf, simulated, live, assessment, previousVerdict, false);
  }

  /** The same data always gives the same id, so that reading it twice makes no second event. */
  public static String idOf(String building, Instant start) {
    return building + "-" + ID_TIME.format(start);
  }

  /** The id of the same event in a drill. The mark is in the id, and so goes wherever that does. */
  public static String asDrill(String building, String id) {
    return building + "-drill" + id.substring(building.length());
  }

  public static boolean isDrill(String building, String id) {
    return id.startsWith(building + "-drill-");
  }

  @JsonProperty
  public boolean drill() {
    return isDrill(building, id);
  }

  /** The event as one of its readings leaves it. */
  public static Event of(Reading reading) {
    Reading.EventPhase phase = requireNonNull(reading.event());
    Instant asOf = reading.time();
    Instant end = phase.ended() ? asOf : null;
    boolean simulated = reading.simulated();
    LiveSummary live = LiveSummary.of(List.of(reading), reading.isolation().size());
    return new Event(
        phase.id(), reading.building(), phase.start(), end, asOf, simulated, live, null, null);
  }

  /** An event that was over and assessed before the service heard of it. */
  @ApiStatus.Internal
  public static Event imported(
      String id, String building, Instant start, Instant end, Assessment result) {
    return new Event(
        id, building, start, end, end, result.simulated(), result.live(), result, null, true);
  }

  /** The building in an id, if it is well formed. */
  public static Optional<String> buildingOf(String id) {
    Matcher parts = ID.matcher(id);
    return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
  }

  /** The event with another end than the live path gave it. */
  public Event endingAt(Instant later) {
    return new Event(id, building, start, later, later, simulated, live, null, null, late);
  }

  public Event markedLate() {
    return new Event(id, building, start, end, asOf, simulated, live, null, null, true);
  }

  public Event withLive(LiveSummary summary) {
    return new Event(id, building, start, end, asOf, simulated, summary, null, null, late);
  }

  public Event assessedAs(Assessment result, @Nullable Verdict previous) {
    return new Event(id, building, start, end, asOf, simulated, live, result, previous, late);
  }
}
