package org.isowatch.analytics.floors;

import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;

/** The sensors of one kind on one level, and the rigid motion that they show in the last row. */
public final class SensorGroup {
  private final ChannelLayout layout;
  private final int[] channels;
  private final RigidFit intended;
  private final double[] motion = new double[3];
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
    this.working = channels;
    this.intended = fitOf(channels);
    this.fit = intended;
  }

  /** Takes a row without offsets; true if the set of working sensors changed. */
  public boolean solve(double[] row) {
    if (channels.length == 0) {
      return false;
    }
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
