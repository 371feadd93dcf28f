package org.isowatch.analytics.floors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Tolerances;

/**
 * The acceleration of every level in the last row. A level without a working sensor takes a
 * component from those above and below it, by elevation, but never across an isolation layer.
 */
public final class Floors {
  private final ChannelLayout layout;
  private final List<SensorGroup> accelerometers;
  private final List<SensorGroup> gauges;
  private final Verticals verticals;
  private final int[] rockingSources;
  private final Axes axes;
  private final Source[][] sources;
  private final double[][] accelerations;

  /**
   * A component is the lower level's plus a share of the difference to the upper level's; both are
   * negative when it is unknown.
   */
  public record Source(int lower, int upper, double share) {
    /** For a level, from the nearest at or under it and at or over it; −1 where there is none. */
    static Source between(List<Level> levels, int level, int lower, int upper) {
      if (lower < 0 || upper < 0 || lower == upper) {
        return new Source(Math.max(lower, upper), Math.max(lower, upper), 0);
      }
      double bottom = levels.get(lower).elevation();
      return new Source(
          lower,
          upper,
          (levels.get(level).elevation() - bottom) / (levels.get(upper).elevation() - bottom));
    }

    double mix(double atLower, double atUpper) {
      return atLower + share * (atUpper - atLower);
    }
  }

  public Floors(ChannelLayout layout) {
    int count = layout.building().levels().size();
    this.layout = layout;
    this.accelerometers =
        IntStream.range(0, count)
            .mapToObj(level -> new SensorGroup(layout, level, Sensor.Kind.ACCELERATION))
            .toList();
    this.gauges =
        IntStream.range(0, count)
            .mapToObj(level -> new SensorGroup(layout, level, Sensor.Kind.DISPLACEMENT))
            .toList();
    this.verticals = new Verticals(layout);
    this.rockingSources = IntStream.range(0, count).map(verticals::rockingSource).toArray();
    this.axes =
        Axes.suiting(
            layout.building().plan(), Stream.concat(accelerometers.stream(), gauges.stream()));
    this.sources = new Source[count][Axes.COUNT];
    this.accelerations = new double[count][Axes.COUNT];
    findSources();
  }

  /** Takes a row without offsets. */
  public void solve(double[] row) {
    boolean changed = false;
    for (int level = 0; level < sources.length; level++) {
      changed |= accelerometers.get(level).solve(row);
      gauges.get(level).solve(row);
    }
    if (changed) {
      findSources();
    }
    verticals.solve(row);
    for (int level = 0; level < sources.length; level++) {
      accelerations[level][Axes.TWIST] = interpolate(sources[level][Axes.TWIST], Axes.TWIST);
      // Sensors off centre that cannot tell twist from sway are helped by a level that can.
      SensorGroup group = accelerometers.get(level);
      double twist = accelerations[level][Axes.TWIST] / axes.radius();
      group.subtract(twist * group.fit().twistLeak().x(), twist * group.fit().twistLeak().y());
    }
    interpolateSway();
  }

  void interpolateSway() {
    for (int level = 0; level < sources.length; level++) {
      for (int axis = 0; axis < Axes.TWIST; axis++) {
        accelerations[level][axis] = interpolate(sources[level][axis], axis);
      }
    }
  }

  private double interpolate(Source source, int axis) {
    return source.lower < 0
        ? 0
        : source.mix(
            axes.component(accelerometers.get(source.lower), axis),
            axes.component(accelerometers.get(source.upper), axis));
  }

  private void findSources() {
    for (int level = 0; level < sources.length; level++) {
      for (int axis = 0; axis < Axes.COUNT; axis++) {
        sources[level][axis] =
            Source.between(
                layout.building().levels(),
                level,
                nearestSeeing(level, axis, -1),
                nearestSeeing(level, axis, 1));
      }
    }
  }

  private int nearestSeeing(int level, int axis, int direction) {
    for (int other = level;
        other >= 0 && other < sources.length && layout.areJoined(level, other);
        other += direction) {
      if (axes.isSeenBy(accelerometers.get(other).fit(), axis)) {
        return other;
      }
    }
    return -1;
  }

  public double elevation(int level) {
    return layout.building().levels().get(level).elevation();
  }

  public ChannelLayout layout() {
    return layout;
  }

  public Axes axes() {
    return axes;
  }

  public SensorGroup accelerometersOn(int level) {
    return accelerometers.get(level);
  }

  /** The displacement sensors across the layer under a level. */
  public SensorGroup gaugesUnder(int level) {
    return gauges.get(level);
  }

  public Source source(int level, int axis) {
    return sources[level][axis];
  }

  public boolean isKnown(int level, int axis) {
    return sources[level][axis].lower >= 0;
  }

  /** Absolute acceleration, m/s²; zero where it is not known. */
  public double acceleration(int level, int axis) {
    return accelerations[level][axis];
  }

  public Verticals verticals() {
    return verticals;
  }

  /** Rad/s² towards an axis; zero where no level at or under this one measures it. */
  public double rockingAcceleration(int level, int axis) {
    int source = rockingSources[level];
    return source < 0 || axis == Axes.TWIST
        ? 0
        : verticals.on(source).rocking(axes.direction(axis));
  }

  /** Whether the sensors that show a level's rocking have come to see less of it. */
  public boolean hasLostRocking(int level) {
    return rockingSources[level] >= 0 && verticals.on(rockingSources[level]).isImpaired();
  }

  /** How much of a level's acceleration comes from clipped sensors, m/s². */
  public double clippedAt(int level, int axis) {
    Source source = sources[level][axis];
    return source.lower < 0
        ? 0
        : source.mix(
            axes.clipped(accelerometers.get(source.lower), axis),
            axes.clipped(accelerometers.get(source.upper), axis));
  }

  /** The standard deviations of the errors of the sensors that a level takes an axis from. */
  public Tolerances deviationsOf(int level, int axis) {
    int source = sources[level][axis].lower;
    return axes.deviations(accelerometers.get(source < 0 ? level : source), axis);
  }

  /**
   * The weights whose {@link #inertia} is the overturning moment at a level, per unit of the mass
   * from there up.
   */
  public double[] overturningLevers(int base) {
    double[] masses = layout.building().relativeMasses();
    double total = Arrays.stream(masses, base, masses.length).sum();
    return IntStream.range(0, masses.length)
        .mapToDouble(
            level -> Math.max(0, elevation(level) - elevation(base)) * masses[level] / total)
        .toArray();
  }

  /** −Σ weight·acceleration over the levels: a shear, when the weights are masses. */
  public double inertia(double[] weights, int axis) {
    double sum = 0;
    for (int level = 0; level < weights.length; level++) {
      sum -= weights[level] * accelerations[level][axis];
    }
    return sum;
  }

  /** Whether a level, or any above it, has lost a direction. */
  public boolean isImpairedFrom(int level) {
    for (int above = level; above < sources.length; above++) {
      if (accelerometers.get(above).isImpaired()) {
        return true;
      }
    }
    return false;
  }
}
