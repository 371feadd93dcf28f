package org.isowatch.ingest.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.BearingLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PlacedBearing;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** The peaks of one isolation layer in a time history. */
@ApiStatus.Internal
public final class LayerResponse {
  private final int upperLevel;
  private final Displacement centre = new Displacement(List.of(Point.CENTRE));
  private final Displacement bearing;
  private final Displacement corner;

  private final List<Support> supports = new ArrayList<>();

  /** One bearing, and the least and the greatest share of its load at rest that it has carried. */
  private static final class Support {
    final PlacedBearing bearing;

    /** The share that it gains from a unit of moment along x, and along y. */
    final Point influence;

    final Displacement displacement;
    double leastShare = 1;
    double greatestShare = 1;

    Support(PlacedBearing bearing, Point influence) {
      this.bearing = bearing;
      this.influence = influence;
      this.displacement = new Displacement(List.of(bearing.position()));
    }

    void observe(double[] motion, double momentX, double momentY) {
      double share = 1 + momentX * influence.x() + momentY * influence.y();
      leastShare = Math.min(leastShare, share);
      greatestShare = Math.max(greatestShare, share);
      displacement.observe(motion);
    }
  }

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
    List<PlacedBearing> placed = BearingLayout.of(layer, building.plan());
    List<Point> places = placed.stream().map(PlacedBearing::position).toList();
    double[] alongX = influences(places, Point::x, weight);
    double[] alongY = influences(places, Point::y, weight);
    for (int each = 0; each < placed.size(); each++) {
      supports.add(new Support(placed.get(each), new Point(alongX[each], alongY[each])));
    }
  }

  /** Under a rigid slab: x/(W·mean x²). */
  private static double[] influences(
      List<Point> places, ToDoubleFunction<Point> axis, double weight) {
    double middle = places.stream().mapToDouble(axis).average().orElseThrow();
    double[] arms = places.stream().mapToDouble(axis).map(place -> place - middle).toArray();
    double spread = DoubleStream.of(arms).map(arm -> arm * arm).average().orElseThrow();
    return DoubleStream.of(arms).map(arm -> spread > 0 ? arm / (weight * spread) : 0).toArray();
  }

  int upperLevel() {
    return upperLevel;
  }

  void observe(double[] motion, double momentX, double momentY) {
    centre.observe(motion);
    bearing.observe(motion);
    corner.observe(motion);
    for (Support support : supports) {
      support.observe(motion, momentX, momentY);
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
    return supports.stream().mapToDouble(each -> each.leastShare).min().orElseThrow();
  }

  /** The greatest load of any bearing of a group over that at rest, from overturning alone. */
  public double greatestLoadShare(BearingGroup group) {
    return largestIn(group, each -> each.greatestShare);
  }

  /** The largest resultant displacement of any bearing of a group, m. */
  public double displacement(BearingGroup group) {
    return largestIn(group, each -> each.displacement.resultant);
  }

  private double largestIn(BearingGroup group, ToDoubleFunction<Support> peak) {
    return supports.stream()
        .filter(each -> group.equals(each.bearing.group()))
        .mapToDouble(peak)
        .max()
        .orElseThrow();
  }
}
