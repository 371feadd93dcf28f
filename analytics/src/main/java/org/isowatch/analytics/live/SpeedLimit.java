package org.isowatch.analytics.live;

import org.isowatch.analytics.rows.ChannelLayout;

/** Finds an accelerometer whose offset has leapt, by the velocity that it comes to show. */
final class SpeedLimit {
  /** The fastest ground motion on record is about 3 m/s. */
  private static final double FASTEST = 5;

  /** The velocity fades over this long, s, so that a slight offset adds up to nothing. */
  private static final double MEMORY = 10;

  private final ChannelLayout layout;
  private final double step;
  private final double[] velocities;

  SpeedLimit(ChannelLayout layout, double rate) {
    this.layout = layout;
    this.step = 1 / rate;
    this.velocities = new double[layout.channels().size()];
  }

  /** Takes a channel's next value without its offset. */
  boolean isImpossible(int channel, double value) {
    if (Double.isNaN(value) || !layout.isAccelerometer(channel)) {
      return false;
    }
    velocities[channel] += (value - velocities[channel] / MEMORY) * step;
    return Math.abs(velocities[channel]) > FASTEST;
  }
}
