package org.isowatch.analytics.floors;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;

/** The vertical accelerometers on one level, and the heave and rocking that they show. */
public final class VerticalGroup {
  /** Rocking needs sensors that spread this share of the plan's size from their middle. */
  private static final double LEAST_SPREAD = 0.1;

  private final ChannelLayout layout;
  private final int[] channels;
  private final int intendedDirections;
  private final double gainTolerance;
  private int[] working = {};

  /** For heave, and for rocking towards x and y, each by working sensor. */
  private double[][] weights = new double[3][0];

  private int rockingDirections;
  private final double[] motion = new double[3];

  VerticalGroup(ChannelLayout layout, int level) {
    this.layout = layout;
    this.channels =
        IntStream.of(layout.vertical())
            .filter(channel -> layout.levelOf(channel) == level)
            .toArray();
    this.gainTolerance = layout.gainTolerance(channels);
    fit(channels);
    this.intendedDirections = rockingDirections;
  }

  /** Takes a row without offsets; true if the set of working sensors changed. */
  boolean solve(double[] row) {
    int heard = 0;
    for (int channel : channels) {
      heard += Double.isNaN(row[channel]) ? 0 : 1;
    }
    combine(row);
    if (heard == working.length && !Double.isNaN(motion[0])) {
      return false;
    }
    fit(IntStream.of(channels).filter(channel -> !Double.isNaN(row[channel])).toArray());
    combine(row);
    return true;
  }

  private void combine(double[] row) {
    for (int component = 0; component < 3; component++) {
      motion[component] = 0;
      for (int sensor = 0; sensor < working.length; sensor++) {
        motion[component] += weights[component][sensor] * row[working[sensor]];
      }
    }
  }

  /** A plane through the sensors, sloping only along the principal axes on which they spread. */
  private void fit(int[] chosen) {
    working = chosen;
    weights = new double[3][chosen.length];
    rockingDirections = 0;
    Arrays.fill(weights[0], 1.0 / chosen.length);
    List<Point> places =
        IntStream.of(chosen)
            .mapToObj(channel -> layout.channels().get(channel).position())
            .toList();
    Point middle = new Point(mean(places, Point::x), mean(places, Point::y));
    List<Point> arms =
        places.stream()
            .map(place -> new Point(place.x() - middle.x(), place.y() - middle.y()))
            .toList();
    double angle =
        Math.atan2(
                mean(arms, arm -> 2 * arm.x() * arm.y()),
                mean(arms, arm -> arm.x() * arm.x() - arm.y() * arm.y()))
            / 2;
    Plan plan = layout.building().plan();
    for (Point axis :
        List.of(
            new Point(Math.cos(angle), Math.sin(angle)),
            new Point(-Math.sin(angle), Math.cos(angle)))) {
      double meanSquare = mean(arms, arm -> arm.dot(axis) * arm.dot(axis));
      if (Math.sqrt(meanSquare)
          > LEAST_SPREAD * Math.hypot(axis.x() * plan.sizeX(), axis.y() * plan.sizeY())) {
        rockingDirections++;
        for (int sensor = 0; sensor < chosen.length; sensor++) {
          double weight = -arms.get(sensor).dot(axis) / (meanSquare * chosen.length);
          weights[0][sensor] += weight * middle.dot(axis);
          weights[1][sensor] += weight * axis.x();
          weights[2][sensor] += weight * axis.y();
        }
      }
    }
  }

  private static double mean(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).average().orElse(0);
  }

  /** Whether the level has a vertical sensor, working or not. */
  public boolean exists() {
    return channels.length > 0;
  }

  public boolean works() {
    return working.length > 0;
  }

  /** The widest of its sensors', as a share. */
  public double gainTolerance() {
    return gainTolerance;
  }

  /** 0, 1 or 2, with the sensors that work now. */
  public int rockingDirections() {
    return rockingDirections;
  }

  boolean isMeantToSeeRocking() {
    return intendedDirections > 0;
  }

  /** Whether a sensor has stopped that it needs. */
  public boolean isImpaired() {
    return rockingDirections < intendedDirections || (exists() && !works());
  }

  /** At the plan's centre, m/s², upwards; zero without a working sensor. */
  public double heave() {
    return motion[0];
  }

  /**
   * The sum of the squares by which the row that was just solved departs from a plane. Zero unless
   * the sensors span a plane, with one to spare.
   */
  public double squaredMisfit(double[] row) {
    double squares = 0;
    for (int channel : working) {
      double misfit = row[channel] - heave() + rocking(layout.channels().get(channel).position());
      squares += misfit * misfit;
    }
    return rockingDirections == 2 ? squares : 0;
  }

  /** Rad/s², positive where the floors above lean further towards the direction. */
  double rocking(Point direction) {
    return motion[1] * direction.x() + motion[2] * direction.y();
  }
}
