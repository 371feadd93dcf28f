package org.isowatch.analytics.demand;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PlacedBearing;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The axial loads of a layer's bearings under a rigid slab, as shares of those at rest: 1 + av/g +
 * M·x/(W·mean x²) along each axis of the plan, with M = Σ m·a·h.
 */
public final class BearingLoads {
  private final Floors floors;
  private final int base;
  private final double[] shares;
  private final double[] levers;
  private final List<Point> places;

  /** Each bearing's change of load for a unit of moment towards x, and towards y. */
  private final List<Point> influences;

  private final double atRest;
  private final double[] now;
  private final double[] least;
  private final double[] greatest;
  private double squaredMoment;

  /** The largest share of its load that any bearing has lost. */
  final Peak unloading = new Peak();

  BearingLoads(Floors floors, IsolationLayer layer, Span span, List<PlacedBearing> bearings) {
    this.floors = floors;
    this.base = span.upper();
    this.shares = span.weights();
    this.levers = floors.overturningLevers(base);
    this.places = bearings.stream().map(PlacedBearing::position).toList();
    this.atRest = floors.layout().building().loadAtRest(layer);
    double middleX = mean(Point::x);
    double middleY = mean(Point::y);
    double spreadX = mean(place -> Math.pow(place.x() - middleX, 2));
    double spreadY = mean(place -> Math.pow(place.y() - middleY, 2));
    this.influences =
        places.stream()
            .map(
                place ->
                    new Point(
                        influence(place.x() - middleX, spreadX),
                        influence(place.y() - middleY, spreadY)))
            .toList();
    this.least = DoubleStream.generate(() -> 1).limit(places.size()).toArray();
    this.greatest = least.clone();
    this.now = least.clone();
  }

  private double mean(ToDoubleFunction<Point> value) {
    return places.stream().mapToDouble(value).average().orElseThrow();
  }

  private static double influence(double arm, double meanSquare) {
    return meanSquare > 0 ? arm / (meanSquare * Unit.GRAVITY) : 0;
  }

  /** Takes the row that the floors have just solved. */
  void observe(List<GroupPeaks> groups) {
    PlanMotion moment =
        floors.axes().toPlan(floors.inertia(levers, 0), floors.inertia(levers, 1), 0);
    double weight = 1;
    for (int level = base; level < shares.length; level++) {
      weight += shares[level] * floors.verticals().acceleration(level) / Unit.GRAVITY;
    }
    double lightest = 1;
    for (int bearing = 0; bearing < least.length; bearing++) {
      double load =
          weight
              + moment.x() * influences.get(bearing).x()
              + moment.y() * influences.get(bearing).y();
      now[bearing] = load;
      least[bearing] = Math.min(least[bearing], load);
      greatest[bearing] = Math.max(greatest[bearing], load);
      lightest = Math.min(lightest, load);
    }
    squaredMoment = Math.max(squaredMoment, moment.x() * moment.x() + moment.y() * moment.y());
    boolean complete = !floors.isImpairedFrom(base) && !floors.verticals().isImpairedFrom(base);
    Demands.observeSum(unloading, 1 - lightest, complete);
    for (GroupPeaks group : groups) {
      group.observeLoads(now, complete);
    }
  }

  /** One bearing's load at rest, N; unknown without masses. */
  public double atRest() {
    return atRest;
  }

  public boolean isIncomplete() {
    return unloading.isIncomplete();
  }

  /** The most that a bearing lost of its load at rest; after lost data, what is sure of that. */
  public double shareLostBy(int bearing) {
    return sureShare() * (1 - least[bearing]);
  }

  /** The most that it gained, likewise. */
  public double shareGainedBy(int bearing) {
    return sureShare() * (greatest[bearing] - 1);
  }

  private double sureShare() {
    double worst = 1 - DoubleStream.of(least).min().orElseThrow();
    return worst > 0 ? unloading.value() / worst : 1;
  }

  /** Only a sensor above the layer feels how the building bounces on its bearings. */
  public boolean seesVertical() {
    return IntStream.of(floors.verticals().instrumentedLevels()).anyMatch(level -> level >= base);
  }

  /** Null unless a bearing lifted, or the sensors would have shown it. */
  public @Nullable Boolean uplift() {
    boolean lifted = unloading.likely() >= 1;
    return (lifted || (seesVertical() && !unloading.isIncomplete())) ? lifted : null;
  }

  public AxialLoads result() {
    double mass = floors.layout().building().massFrom(base);
    return new AxialLoads(
        mass * Math.sqrt(squaredMoment),
        seesVertical(),
        IntStream.range(0, places.size())
            .mapToObj(
                bearing ->
                    new AxialLoads.Bearing(
                        places.get(bearing),
                        least[bearing],
                        greatest[bearing],
                        least[bearing] * atRest,
                        greatest[bearing] * atRest))
            .toList());
  }
}
