package org.isowatch.analytics.floors;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.ClipDetector;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Tolerances;

/** The sensors of one kind on one level, and the rigid motion that they show in the last row. */
public final class SensorGroup {
  /** A sensor beyond this share of its range may be clipped; the rest allows for its offset. */
  private static final double CLIPPING_SHARE = 0.85;

  private final ChannelLayout layout;
  private final int[] channels;
  private final RigidFit intended;
  private final double gainTolerance;
  private final double[] motion = new double[3];

  /** By column of the row; only the group's own are filled. */
  private final ClipDetector[] clipping;

  private final double[] clipped = new double[3];
  private int[] working;
  private RigidFit fit;

  public SensorGroup(ChannelLayout layout, int level, Sensor.Kind kind) {
    this.layout = layout;
    this.channels =
        IntStream.range(0, layout.channels().size())
            .filter(channel -> layout.levelOf(channel) == level)
            .filter(channel -> layout.channels().get(channel).kind() == kind)
            .filter(channel -> layout.channels().get(channel).azimuth() != null)
            .toArray();
    this.clipping = new ClipDetector[layout.channels().size()];
    for (int channel : channels) {
      clipping[channel] = new ClipDetector(layout.channels().get(channel), CLIPPING_SHARE);
    }
    this.gainTolerance = layout.gainTolerance(channels);
    this.working = channels;
    this.intended = fitOf(channels);
    this.fit = intended;
  }

  /** Takes a row without offsets; true if the set of working sensors changed. */
  public boolean solve(double[] row) {
    if (channels.length == 0) {
      return false;
    }
    findClipping(row);
    combine(row);
    // While all work, one that stops shows in the sums.
    if ((working.length == channels.length && !Double.isNaN(motion[0])) || !hasChanged(row)) {
      return false;
    }
    working = IntStream.of(channels).filter(channel -> !Double.isNaN(row[channel])).toArray();
    fit = fitOf(working);
    combine(row);
    return true;
  }

  private void findClipping(double[] row) {
    Arrays.fill(clipped, 0);
    for (int sensor = 0; sensor < working.length; sensor++) {
      int channel = working[sensor];
      double size = Math.abs(row[channel]);
      ClipDetector detector = clipping[channel];
      detector.accept(row[channel]);
      if (detector.isAtFullScale() || detector.isAtEarlierFlatTop()) {
        for (int component = 0; component < 3; component++) {
          clipped[component] += size * Math.abs(fit.weights()[component][sensor]);
        }
      }
    }
  }

  /** How much of the translation along a direction comes from clipped sensors. */
  double clippedAlong(Point direction) {
    return clipped[0] * Math.abs(direction.x()) + clipped[1] * Math.abs(direction.y());
  }

  double clippedTwist() {
    return clipped[2];
  }

  /** Takes a false translation out of the last row. */
  void subtract(double x, double y) {
    motion[0] -= x;
    motion[1] -= y;
  }

  /**
   * The standard deviations of a sum of x, y and twist, each times a factor, when all sensors work.
   */
  Tolerances deviations(double x, double y, double twist) {
    double[][] weights = intended.weights();
    double[] shares = new double[channels.length];
    Arrays.setAll(
        shares,
        sensor -> x * weights[0][sensor] + y * weights[1][sensor] + twist * weights[2][sensor]);
    // The sensors of a level share a clock, so its error does not average out.
    double clock =
        IntStream.of(channels)
                .mapToDouble(channel -> layout.channels().get(channel).tolerances().clock())
                .max()
                .orElse(0)
            / Tolerances.COVERAGE_FACTOR;
    return new Tolerances(
        deviation(shares, Tolerances::gain),
        deviation(shares, Tolerances::azimuth),
        clock,
        deviation(shares, Tolerances::tilt));
  }

  /** Of the sum of the sensors' independent errors of one kind, each times its share. */
  private double deviation(double[] shares, ToDoubleFunction<Tolerances> kind) {
    double squares =
        IntStream.range(0, channels.length)
            .mapToDouble(
                sensor ->
                    shares[sensor]
                        * kind.applyAsDouble(layout.channels().get(channels[sensor]).tolerances()))
            .map(error -> error * error)
            .sum();
    return Math.sqrt(squares) / Tolerances.COVERAGE_FACTOR;
  }

  private void combine(double[] row) {
    double[][] weights = fit.weights();
    double x = 0;
    double y = 0;
    double twist = 0;
    for (int sensor = 0; sensor < working.length; sensor++) {
      double value = row[working[sensor]];
      x += weights[0][sensor] * value;
      y += weights[1][sensor] * value;
      twist += weights[2][sensor] * value;
    }
    motion[0] = x;
    motion[1] = y;
    motion[2] = twist;
  }

  private boolean hasChanged(double[] row) {
    int next = 0;
    for (int channel : channels) {
      boolean worked = next < working.length && working[next] == channel;
      if (worked == Double.isNaN(row[channel])) {
        return true;
      }
      next += worked ? 1 : 0;
    }
    return false;
  }

  private RigidFit fitOf(int[] chosen) {
    return RigidFit.of(
        layout.building().plan(), IntStream.of(chosen).mapToObj(layout.channels()::get).toList());
  }

  /** The widest of its sensors', as a share. */
  public double gainTolerance() {
    return gainTolerance;
  }

  /** What the group sees when all its sensors work. */
  public RigidFit intended() {
    return intended;
  }

  /** What it sees with those that work now. */
  public RigidFit fit() {
    return fit;
  }

  /** Whether it has lost a direction of translation that it was meant to see. */
  public boolean isImpaired() {
    return fit.directions() < intended.directions();
  }

  /** Translation of the plan centre along a direction. */
  public double along(Point direction) {
    return motion[0] * direction.x() + motion[1] * direction.y();
  }

  /** Radians, or radians per second squared. */
  double twist() {
    return motion[2];
  }

  /** The horizontal resultant; NaN when nothing is seen. */
  public double resultant() {
    return fit.directions() == 0
        ? Double.NaN
        : Math.sqrt(motion[0] * motion[0] + motion[1] * motion[1]);
  }
}
