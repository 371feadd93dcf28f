package org.isowatch.analytics.revision;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/**
 * A building's shaking as its archive has it now, which may be more than the live path saw.
 *
 * @param archive gives the unbroken traces from one time up to another
 * @param kept an event's own record, which the archive may since have let go
 */
public record ArchivedShaking(
    BiFunction<Instant, Instant, List<Trace>> archive,
    Building building,
    boolean simulated,
    List<Trace> kept) {
  /** The archive rounds times, and the last sample belongs to the event. */
  private static final Duration ROUNDING = Duration.ofMillis(1);

  /** Two paths agree on the start and end of an event to within this. */
  private static final Duration SLACK = Duration.ofSeconds(2);

  /** How far back to look for the start of shaking that the live path joined late. */
  private static final Duration LONGEST_MISSED = Duration.ofMinutes(5);

  /** A weak earthquake's event may start this long after its peak. */
  private static final Duration RECOGNITION = Duration.ofSeconds(8);

  /** An event at its full length, and its samples from a quiet time before. */
  public record Whole(Event event, Recording recording) {}

  /** For an event of which the live path missed nothing. */
  public Whole asReported(Event reported) {
    return new Whole(reported, read(reported.start().minus(BuildingMonitor.LEAD), reported.asOf()));
  }

  /** The live path ends an event when its data stops, and starts one when data returns. */
  public Whole wholeOf(Event reported) {
    Instant latest =
        Collections.max(
            List.of(reported.asOf(), reported.start().plus(BuildingMonitor.LONGEST_EVENT)));
    Recording all = read(reported.start().minus(BuildingMonitor.LEAD), latest);
    List<Event> found = overlapping(all, reported.start(), reported.asOf());
    Instant start = reported.start();
    if (!found.isEmpty() && found.get(0).start().isBefore(start.minus(SLACK))) {
      all = read(start.minus(LONGEST_MISSED), latest);
      found = overlapping(all, reported.start(), reported.asOf());
      start = found.stream().map(Event::start).filter(start::isAfter).findFirst().orElse(start);
    }
    Event event = reported;
    if (!found.isEmpty()) {
      Event last = found.get(found.size() - 1);
      event =
          last.asOf().isAfter(reported.asOf().plusSeconds(1))
              ? reported.endingAt(last.asOf())
              : reported;
      event = reported.late() && found.size() == 1 ? event.withLive(last.live()) : event;
    }
    long from = Nanos.of(start.minus(BuildingMonitor.LEAD));
    long to = Nanos.of(event.asOf().plus(ROUNDING));
    return new Whole(
        event,
        recordingOf(
            all.traces().stream().flatMap(trace -> trace.between(from, to).stream()).toList()));
  }

  /** The events that the live path would have found between two times. */
  public List<Event> eventsDuring(Instant from, Instant to) {
    return overlapping(
        read(from.minus(BuildingMonitor.WARM_UP), to.plus(BuildingMonitor.LONGEST_EVENT)),
        from,
        to.plus(RECOGNITION));
  }

  private List<Event> overlapping(Recording recording, Instant from, Instant to) {
    return Assessor.eventsIn(building, recording).stream()
        .filter(event -> overlaps(event, from, to))
        .toList();
  }

  /** An event that is still open may reach any length. */
  public static boolean overlaps(Event event, Instant from, Instant to) {
    Instant end =
        event.end() == null ? event.start().plus(BuildingMonitor.LONGEST_EVENT) : event.asOf();
    return !event.start().isAfter(to.plus(SLACK)) && end.isAfter(from);
  }

  private Recording read(Instant from, Instant last) {
    return recordingOf(
        Segments.join(
            Stream.concat(archive.apply(from, last.plus(ROUNDING)).stream(), kept.stream())
                .toList()));
  }

  private Recording recordingOf(List<Trace> traces) {
    if (traces.isEmpty()) {
      throw new InputException("the archive holds no samples of it.");
    }
    return new Recording(traces, true, simulated);
  }
}
