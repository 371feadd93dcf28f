package org.isowatch.dashboard.fleet;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.Severity;
import org.isowatch.core.earthquake.Coincidence;
import org.isowatch.core.earthquake.GreatCircle;
import org.isowatch.storage.catalogue.EarthquakeTable.Member;
import org.isowatch.storage.catalogue.EarthquakeTable.Silence;
import org.isowatch.storage.catalogue.EventSummary;

/**
 * What a silent building may have gone through, by what its neighbours recorded. It names none of
 * them, as its reader may not be allowed to see them.
 *
 * @param peakAcceleration of the ground: the largest at the nearest neighbours; NaN if none is
 *     known yet
 * @param strong true unless the neighbours' shaking is known to have been weak
 */
public record ShakingEstimate(
    String earthquake,
    Instant silentSince,
    @JsonProperty("pga_m_s2") double peakAcceleration,
    boolean strong) {
  /** In metres. */
  private static final double FURTHEST_NEIGHBOUR = 50_000;

  private static final int NEAREST = 3;

  /** An event that ends this near the start of a silence was cut off by it. */
  private static final Duration CUT_OFF = Duration.ofSeconds(2);

  /**
   * A record that was cut off with less than this share of the neighbours' peak missed the worst.
   */
  private static final double LEAST_SHARE = 0.5;

  /** Sites differ by a few times. A late record that is weaker still is of some other moment. */
  private static final double LEAST_SHARE_OF_BACKLOG = 0.1;

  private record Neighbour(Member member, double distance) {}

  /**
   * Empty if no neighbour shook during the silence, or the building's own record makes up for it.
   *
   * @param places gives a building's coordinates; one that has none is every building's neighbour
   */
  static Optional<ShakingEstimate> of(
      String earthquake,
      Silence silence,
      List<Member> members,
      Function<String, Optional<Coordinates>> places) {
    Optional<Coordinates> here = places.apply(silence.building());
    List<Neighbour> neighbours = new ArrayList<>();
    List<Member> own = new ArrayList<>();
    for (Member member : members) {
      EventSummary event = member.event();
      if (event.building().equals(silence.building())) {
        own.add(member);
      } else if (overlaps(event, silence)) {
        double distance =
            here.flatMap(
                    one ->
                        places
                            .apply(event.building())
                            .map(other -> GreatCircle.distance(one, other)))
                .orElse(FURTHEST_NEIGHBOUR);
        neighbours.add(new Neighbour(member, distance));
      }
    }
    // Those with a known peak come first, and of those equally far the most shaken.
    List<Member> nearest =
        neighbours.stream()
            .filter(each -> each.distance <= FURTHEST_NEIGHBOUR)
            .sorted(
                Comparator.comparing(
                        (Neighbour each) -> Double.isNaN(each.member.peakAcceleration()))
                    .thenComparingDouble(Neighbour::distance)
                    .thenComparingDouble(each -> -each.member.peakAcceleration()))
            .limit(NEAREST)
            .map(Neighbour::member)
            .toList();
    double peak = largestPeak(nearest);
    if (nearest.isEmpty() || own.stream().anyMatch(member -> makesUpFor(member, silence, peak))) {
      return Optional.empty();
    }
    boolean strong =
        peak >= Coincidence.STRONG_SHAKING
            || nearest.stream()
                .map(Member::event)
                .anyMatch(
                    event ->
                        event.liveLevel() != Severity.NONE
                            || (Double.isNaN(peak) && event.awaitingAssessment()));
    return Optional.of(new ShakingEstimate(earthquake, silence.from(), peak, strong));
  }

  static double largestPeak(List<Member> members) {
    return members.stream()
        .mapToDouble(Member::peakAcceleration)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private static boolean overlaps(EventSummary event, Silence silence) {
    return (event.end() == null || event.end().isAfter(silence.from()))
        && (silence.until() == null || event.start().isBefore(silence.until()));
  }

  /** A harmless record that stops where the silence starts may hold only the first, weak waves. */
  private static boolean makesUpFor(Member own, Silence silence, double estimate) {
    EventSummary event = own.event();
    if (event.end() == null || event.awaitingAssessment() || event.verdict() == Verdict.UNKNOWN) {
      return false;
    }
    boolean cutOff = Duration.between(event.end(), silence.from()).abs().compareTo(CUT_OFF) <= 0;

    if (cutOff) {
      return event.verdict() == Verdict.OK && own.peakAcceleration() >= LEAST_SHARE * estimate;
    }
    // Backlog has filled the silence if the event was found in it, or has grown into it.
    boolean filled = overlaps(event, silence) && (event.late() || event.revision() > 1);
    double least = (filled ? LEAST_SHARE_OF_BACKLOG : LEAST_SHARE) * estimate;
    return Double.isNaN(own.peakAcceleration() + least)
        ? filled || event.end().isBefore(silence.from())
        : own.peakAcceleration() >= least;
  }

  /** Whether its building comes before those of a status, in the order of inspection. */
  private boolean outranks(Status status) {
    return status.compareTo(strong ? Status.WARNING : Status.NO_DATA) >= 0;
  }

  /** Puts statuses and estimates in one order, the most pressing first. */
  public static <T> Comparator<T> order(
      Function<T, Status> status, Function<T, Optional<ShakingEstimate>> estimate) {
    Function<T, Optional<ShakingEstimate>> deciding =
        item -> estimate.apply(item).filter(found -> found.outranks(status.apply(item)));
    return Comparator.comparing(
            (T item) ->
                deciding
                    .apply(item)
                    .map(found -> found.strong ? Status.WARNING : Status.NO_DATA)
                    .orElse(status.apply(item)))
        .thenComparing(item -> deciding.apply(item).isEmpty())
        .thenComparingDouble(
            item -> deciding.apply(item).map(found -> -found.peakAcceleration).orElse(0.0));
  }
}
