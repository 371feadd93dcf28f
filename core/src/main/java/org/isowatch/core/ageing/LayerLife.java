package org.isowatch.core.ageing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Upkeep;
import org.jspecify.annotations.Nullable;

/**
 * The life of one isolation layer so far.
 *
 * @param stiffnessPerYear the trend of the stiffness ratio; NaN unless the events show one
 * @param leavesTolerance when that trend leaves, or left, the tolerance band
 */
public record LayerLife(
    String name,
    double stiffnessTolerance,
    List<LayerEvent> events,
    List<Total> totals,
    double stiffnessPerYear,
    @Nullable Instant leavesTolerance) {
  private static final double YEAR = 365.2422 * 86_400;

  /**
   * A trend needs so many events over a year or more, and is followed for at most so many years.
   */
  private static final int FEWEST_EVENTS = 4;

  private static final double FURTHEST = 100;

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
    List<LayerEvent> events =
        all.stream().filter(event -> event.layer().equals(layer.name())).toList();
    List<Total> totals =
        List.of(
            total("travel", events, LayerEvent::travel, upkeep.travel()),
            total("cycles", events, LayerEvent::cycles, upkeep.cycles()),
            total("energy", events, LayerEvent::energy, upkeep.energy()));
    List<LayerEvent> judged =
        events.stream().filter(event -> Double.isFinite(event.stiffnessRatio())).toList();
    StraightLine line =
        StraightLine.through(
            judged.stream().mapToDouble(event -> event.start().getEpochSecond() / YEAR).toArray(),
            judged.stream().mapToDouble(LayerEvent::stiffnessRatio).toArray());
    double tolerance = layer.stiffnessTolerance();
    if (judged.size() < FEWEST_EVENTS || line.span() < 1 || !line.isSignificant()) {
      return new LayerLife(layer.name(), tolerance, events, totals, Double.NaN, null);
    }
    double year = line.reaches(1 + Math.copySign(tolerance, line.slope()));
    Instant leaves =
        Math.abs(year - line.meanX()) > FURTHEST
            ? null
            : Instant.ofEpochSecond((long) (year * YEAR)).truncatedTo(ChronoUnit.DAYS);
    return new LayerLife(layer.name(), tolerance, events, totals, line.slope(), leaves);
  }

  private static Total total(
      String name,
      List<LayerEvent> events,
      ToDoubleFunction<LayerEvent> share,
      @Nullable Double limit) {
    return new Total(
        name,
        events.stream().mapToDouble(share).filter(Double::isFinite).sum(),
        limit == null ? Double.NaN : limit,
        events.stream().mapToDouble(share).anyMatch(Double::isNaN));
  }
}
