package org.isowatch.core.ageing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Upkeep;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The life of one isolation layer so far.
 *
 * @param stiffnessPerYear the trend of the stiffness ratio; NaN unless the events show one
 * @param leavesTolerance when that trend leaves, or left, the tolerance band
 * @param since when its oldest bearing was put in, from which its totals and its trend count; null
 *     until every bearing has been replaced
 */
public record LayerLife(
    String name,
    double stiffnessTolerance,
    List<LayerEvent> events,
    List<Total> totals,
    double stiffnessPerYear,
    @Nullable Instant leavesTolerance,
    @ApiStatus.Internal @Nullable Instant since,
    @ApiStatus.Internal List<BearingLife> bearings) {
  private static final double YEAR = 365.2422 * 86_400;

  /**
   * A trend needs so many events over a year or more, and is followed for at most so many years.
   */
  private static final int FEWEST_EVENTS = 4;

  private static final double FURTHEST = 100;

  @ApiStatus.Internal
  public LayerLife {}

  /** With nothing known of single bearings. */
  public LayerLife(
      String name,
      double stiffnessTolerance,
      List<LayerEvent> events,
      List<Total> totals,
      double stiffnessPerYear,
      @Nullable Instant leavesTolerance) {
    this(
        name,
        stiffnessTolerance,
        events,
        totals,
        stiffnessPerYear,
        leavesTolerance,
        null,
        List.of());
  }

  /**
   * A sum over all events.
   *
   * @param name travel (m), cycles or energy (J)
   * @param limit NaN if the building file gives none
   * @param atLeast true if an event's share is unknown
   */
  public record Total(String name, double value, double limit, boolean atLeast) {
    public boolean isSpent() {
      return value >= limit;
    }
  }

  /** From all of a building's events, oldest first. */
  public static LayerLife of(IsolationLayer layer, Upkeep upkeep, List<LayerEvent> all) {
    return of(layer, upkeep, all, List.of());
  }

  /** The same with the lives of all of the building's bearings. */
  static LayerLife of(
      IsolationLayer layer, Upkeep upkeep, List<LayerEvent> all, List<BearingLife> lives) {
    List<BearingLife> bearings =
        lives.stream().filter(life -> life.layer().equals(layer.name())).toList();
    Instant since = startOfOldest(bearings);
    List<LayerEvent> events =
        all.stream().filter(event -> event.layer().equals(layer.name())).toList();
    List<LayerEvent> counted =
        events.stream().filter(event -> since == null || !event.start().isBefore(since)).toList();
    List<Total> totals =
        List.of(
            total("travel", counted, LayerEvent::travel, upkeep.travel(), false),
            total("cycles", counted, LayerEvent::cycles, upkeep.cycles(), false),
            total("energy", counted, LayerEvent::energy, upkeep.energy(), false));
    List<LayerEvent> judged =
        counted.stream().filter(event -> Double.isFinite(event.stiffnessRatio())).toList();
    StraightLine line =
        StraightLine.through(
            judged.stream().mapToDouble(event -> event.start().getEpochSecond() / YEAR).toArray(),
            judged.stream().mapToDouble(LayerEvent::stiffnessRatio).toArray());
    double tolerance = layer.stiffnessTolerance();
    if (judged.size() < FEWEST_EVENTS || line.span() < 1 || !line.isSignificant()) {
      return new LayerLife(
          layer.name(), tolerance, events, totals, Double.NaN, null, since, bearings);
    }
    double year = line.reaches(1 + Math.copySign(tolerance, line.slope()));
    Instant leaves =
        Math.abs(year - line.meanX()) > FURTHEST
            ? null
            : Instant.ofEpochSecond((long) (year * YEAR)).truncatedTo(ChronoUnit.DAYS);
    return new LayerLife(
        layer.name(), tolerance, events, totals, line.slope(), leaves, since, bearings);
  }

  private static @Nullable Instant startOfOldest(List<BearingLife> bearings) {
    List<Instant> starts =
        bearings.stream().map(BearingLife::since).filter(Objects::nonNull).toList();
    return starts.size() < bearings.size()
        ? null
        : starts.stream().min(Comparator.naturalOrder()).orElse(null);
  }

  static <E> Total total(
      String name,
      List<E> events,
      ToDoubleFunction<E> share,
      @Nullable Double limit,
      boolean dataLost) {
    return new Total(
        name,
        events.stream().mapToDouble(share).filter(Double::isFinite).sum(),
        limit == null ? Double.NaN : limit,
        dataLost || events.stream().mapToDouble(share).anyMatch(Double::isNaN));
  }
}
