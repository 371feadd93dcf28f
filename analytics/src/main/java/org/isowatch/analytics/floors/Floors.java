package org.isowatch.analytics.floors;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Sensor;

/**
 * The acceleration of every level in the last row. A level without a working sensor takes a
 * component from those above and below it, by elevation, but never across an isolation layer.
 */
public final class Floors {
  private final ChannelLayout layout;
  private final List<SensorGroup> accelerometers;
  private final List<SensorGroup> gauges;
  private final Axes axes;
  private final Source[][] sources;
  private final double[][] accelerations;

  /**
   * A component is the lower level's plus a share of the difference to the upper level's; both are
   * negative when it is unknown.
   */
  public record Source(int lower, int upper, double share) {}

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
    for (int level = 0; level < sources.length; level++) {
      for (int axis = 0; axis < Axes.COUNT; axis++) {
        accelerations[level][axis] = interpolate(sources[level][axis], axis);
      }
    }
  }

  private double interpolate(Source source, int axis) {
    if (source.lower < 0) {
      return 0;
    }
    double lower = axes.component(accelerometers.get(source.lower), axis);
    return lower + source.share * (axes.component(accelerometers.get(source.upper), axis) - lower);
  }

  private void findSources() {
    for (int level = 0; level < sources.length; level++) {
      for (int axis = 0; axis < Axes.COUNT; axis++) {
        int lower = nearestSeeing(level, axis, -1);
        int upper = nearestSeeing(level, axis, 1);
        int only = Math.max(lower, upper);
        if (lower < 0 || upper < 0 || lower == upper) {
          sources[level][axis] = new Source(only, only, 0);
        } else {
          sources[level][axis] =
              new Source(
                  lower,
                  upper,
                  (elevation(level) - elevation(lower)) / (elevation(upper) - elevation(lower)));
        }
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
