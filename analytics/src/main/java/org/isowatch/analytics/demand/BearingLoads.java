package org.isowatch.analytics.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The axial loads of a layer's bearings under a rigid slab, as shares of those at rest: 1 + av/g +
 * M·x/(W·mean x²) along each axis of the plan, with M = Σ m·a·h.
 */
public final class BearingLoads {
  /** Bearings whose number is not known are taken to stand about this far apart, m. */
  private static final double BAY = 6;

  private final Floors floors;
  private final int base;
  private final double[] shares;
  private final double[] levers;
  private final List<Point> places;

  /** Each bearing's change of load for a unit of moment towards x, and towards y. */
  private final List<Point> influences;

  private final double[] least;
  private final double[] greatest;
  private double squaredMoment;

  /** The largest share of its load that any bearing has lost. */
  final Peak unloading = new Peak();

  BearingLoads(Floors floors, IsolationLayer layer, Span span) {
    this.floors = floors;
    this.base = span.upper();
    this.shares = span.weights();
    this.levers = floors.overturningLevers(base);
    this.places = placesOf(layer, floors.layout().building().plan());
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
  }

  private double mean(ToDoubleFunction<Point> value) {
    return places.stream().mapToDouble(value).average().orElseThrow();
  }

  private static double influence(double arm, double meanSquare) {
    return meanSquare > 0 ? arm / (meanSquare * Unit.GRAVITY) : 0;
  }

  /** The file's positions if it gives them all, or else an even grid out to the plan's edges. */
  private static List<Point> placesOf(IsolationLayer layer, Plan plan) {
    List<Point> given =
        layer.bearings().stream().flatMap(group -> group.positions().stream()).toList();
    int count = layer.bearings().stream().mapToInt(BearingGroup::count).sum();
    if (count > 0 && given.size() == count) {
      return given;
    }
    double half = (plan.sizeX() + plan.sizeY()) / 2;
    // The bay at which (x/bay + 1)·(y/bay + 1) is the count.
    double bay =
        count < 2
            ? BAY
            : (half + Math.sqrt(half * half + (count - 1) * plan.sizeX() * plan.sizeY()))
                / (count - 1);
    long alongX = Math.max(1, Math.round(plan.sizeX() / bay));
    long alongY = Math.max(1, Math.round(plan.sizeY() / bay));
    List<Point> grid = new ArrayList<>();
    for (int row = 0; row <= alongY; row++) {
      for (int column = 0; column <= alongX; column++) {
        grid.add(
            new Point(
                plan.sizeX() * ((double) column / alongX - 0.5),
                plan.sizeY() * ((double) row / alongY - 0.5)));
      }
    }
    return grid;
  }

  /** Takes the row that the floors have just solved. */
  void observe() {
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
      least[bearing] = Math.min(least[bearing], load);
      greatest[bearing] = Math.max(greatest[bearing], load);
      lightest = Math.min(lightest, load);
    }
    squaredMoment = Math.max(squaredMoment, moment.x() * moment.x() + moment.y() * moment.y());
    Demands.observeSum(
        unloading,
        1 - lightest,
        !floors.isImpairedFrom(base) && !floors.verticals().isImpairedFrom(base));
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
    double atRest = mass * Unit.GRAVITY / places.size();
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
