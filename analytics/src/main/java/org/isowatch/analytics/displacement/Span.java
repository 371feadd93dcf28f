package org.isowatch.analytics.displacement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Plan;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;

/**
 * Two levels whose relative displacement is wanted, and the force law that keeps its integration
 * from drifting.
 *
 * @param weights by level; {@link Floors#inertia} of them is the force that the law speaks of
 * @param forceLaw per unit mass for an isolation layer; for storeys, the force is already their
 *     drift
 * @param law the bilinear law that is most like it at the design displacement
 * @param lawError how far its stiffness and strength may be off, as a share
 * @param twistRatio twist stiffness over lateral stiffness, both per unit inertia; 0 for storeys
 */
public record Span(
    int lower,
    int upper,
    double[] weights,
    ForceLaw forceLaw,
    BilinearLaw law,
    double lawError,
    double twistRatio) {

  static final double BEARING_ERROR = 0.2;
  private static final double STOREY_ERROR = 0.5;
  private static final double GUESSED_STOREY_ERROR = 1.5;
  private static final BilinearLaw UNIT_SPRING = new BilinearLaw(0, 1, 1);

  public static Span across(Building building, IsolationLayer layer) {
    int upper = building.indexOf(layer.above());
    double[] masses = massesFrom(building, upper);
    double total = DoubleStream.of(masses).sum();
    double[] shares = DoubleStream.of(masses).map(mass -> mass / total).toArray();
    return new Span(
        upper - 1,
        upper,
        shares,
        layer.forceLaw(),
        layer.law(),
        BEARING_ERROR,
        twistRatio(building.plan(), layer));
  }

  /** Bearings at unknown places are taken to spread as the mass does. */
  private static double twistRatio(Plan plan, IsolationLayer layer) {
    double meanSquare =
        layer.bearings().stream()
            .flatMap(group -> group.positions().stream())
            .mapToDouble(point -> point.dot(point))
            .average()
            .orElse(0);
    return meanSquare > 0 ? meanSquare / Math.pow(plan.gyrationRadius(), 2) : 1;
  }

  /** The spans between consecutive instrumented levels, isolation layers aside. */
  public static List<Span> storeys(ChannelLayout layout) {
    int[] levels = layout.instrumentedLevels();
    List<Span> spans = new ArrayList<>();
    for (int index = 1; index < levels.length; index++) {
      if (layout.areJoined(levels[index - 1], levels[index])) {
        spans.add(storeys(layout, levels[index - 1], levels[index]));
      }
    }
    return spans;
  }

  /** The storeys as a uniform shear beam with the building's fixed-base period. */
  private static Span storeys(ChannelLayout layout, int lower, int upper) {
    Building building = layout.building();
    List<Level> levels = building.levels();
    double[] masses = building.relativeMasses();
    double[] lengths = new double[masses.length];
    double sway = 0;
    double work = 0;
    double inertia = 0;
    for (int level = 1; level < masses.length; level++) {
      double height =
          building.layerUnder(level).isPresent()
              ? 0
              : levels.get(level).elevation() - levels.get(level - 1).elevation();
      lengths[level] = lengths[level - 1] + height;
      sway += height * Arrays.stream(masses, level, masses.length).sum();
      work += masses[level] * sway;
      inertia += masses[level] * sway * sway;
    }
    Double given = building.superstructure().fixedBasePeriod();
    double period = layout.fixedBasePeriod();
    // Rayleigh: ω² = rigidity · work / inertia.
    double rigidity = Math.pow(2 * Math.PI / period, 2) * inertia / work;
    double[] weights = new double[masses.length];
    for (int level = lower + 1; level < masses.length; level++) {
      weights[level] =
          masses[level] * (lengths[Math.min(level, upper)] - lengths[lower]) / rigidity;
    }
    return new Span(
        lower,
        upper,
        weights,
        ForceLaw.of(UNIT_SPRING),
        UNIT_SPRING,
        given != null ? STOREY_ERROR : GUESSED_STOREY_ERROR,
        0);
  }

  /** The masses of a level and those above it, with zeros below. */
  public static double[] massesFrom(Building building, int level) {
    double[] masses = building.relativeMasses();
    Arrays.fill(masses, 0, level, 0);
    return masses;
  }

  boolean isLayer() {
    return twistRatio > 0;
  }

  public double height(Building building) {
    return building.levels().get(upper).elevation() - building.levels().get(lower).elevation();
  }
}
