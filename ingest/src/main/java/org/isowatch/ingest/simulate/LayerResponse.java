package org.isowatch.ingest.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** The peaks of one isolation layer in a time history. */
@ApiStatus.Internal
public final class LayerResponse {
  /** Bearings whose number is not known are taken to stand about this far apart, m. */
  private static final double BAY = 6;

  private final int upperLevel;
  private final Displacement centre = new Displacement(List.of(Point.CENTRE));
  private final Displacement bearing;
  private final Displacement corner;

  /** The share of its load that a bearing loses to a unit of moment along x, and along y. */
  private final List<Point> influences;

  private double leastLoadShare = 1;

  /** The largest displacement of some points of the plan, m. */
  public static final class Displacement {
    private final List<Point> points;
    private double resultant;
    private double principal;

    private Displacement(List<Point> points) {
      this.points = points;
    }

    private void observe(double[] motion) {
      for (Point point : points) {
        double x = Slab.alongX(motion, point);
        double y = Slab.alongY(motion, point);
        resultant = Math.max(resultant, ResponsePeaks.size(x, y));
        principal = Math.max(principal, Math.max(Math.abs(x), Math.abs(y)));
      }
    }

    public double resultant() {
      return resultant;
    }

    /** Along the worse of the plan's axes, as 3.29 and 3.34 define a displacement. */
    public double principal() {
      return principal;
    }
  }

  LayerResponse(Building building, IsolationLayer layer) {
    this.upperLevel = building.indexOf(layer.above());
    this.bearing = new Displacement(layer.bearingPoints(building.plan()));
    this.corner = new Displacement(building.plan().corners());
    double[] masses = building.relativeMasses();
    double weight = Unit.GRAVITY * Arrays.stream(masses, upperLevel, masses.length).sum();
    List<Point> places = placesOf(layer, building.plan());
    double[] alongX = influences(places, Point::x, weight);
    double[] alongY = influences(places, Point::y, weight);
    this.influences =
        IntStream.range(0, places.size())
            .mapToObj(each -> new Point(alongX[each], alongY[each]))
            .toList();
  }

  /** Under a rigid slab: x/(W·mean x²). */
  private static double[] influences(
      List<Point> places, ToDoubleFunction<Point> axis, double weight) {
    double middle = places.stream().mapToDouble(axis).average().orElseThrow();
    double[] arms = places.stream().mapToDouble(axis).map(place -> place - middle).toArray();
    double spread = DoubleStream.of(arms).map(arm -> arm * arm).average().orElseThrow();
    return DoubleStream.of(arms).map(arm -> spread > 0 ? arm / (weight * spread) : 0).toArray();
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
    double baysX = Math.max(1, Math.rint(plan.sizeX() / bay));
    double baysY = Math.max(1, Math.rint(plan.sizeY() / bay));
    List<Point> grid = new ArrayList<>();
    for (int row = 0; row <= baysY; row++) {
      for (int column = 0; column <= baysX; column++) {
        grid.add(
            new Point(plan.sizeX() * (column / baysX - 0.5), plan.sizeY() * (row / baysY - 0.5)));
      }
    }
    return grid;
  }

  int upperLevel() {
    return upperLevel;
  }

  void observe(double[] motion, double momentX, double momentY) {
    centre.observe(motion);
    bearing.observe(motion);
    corner.observe(motion);
    for (Point influence : influences) {
      leastLoadShare =
          Math.min(leastLoadShare, 1 + momentX * influence.x() + momentY * influence.y());
    }
  }

  public Displacement centre() {
    return centre;
  }

  public Displacement worstBearing() {
    return bearing;
  }

  public Displacement worstCorner() {
    return corner;
  }

  /**
   * The least load of any bearing over that at rest, from overturning alone. Below 0 is tension.
   */
  public double leastLoadShare() {
    return leastLoadShare;
  }
}
