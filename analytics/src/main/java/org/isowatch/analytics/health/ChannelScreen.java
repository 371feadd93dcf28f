package org.isowatch.analytics.health;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.ClipDetector;
import org.isowatch.analytics.timing.ChannelAligner;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;

/**
 * Finds missing, dead and clipped channels, and blanks a dead one so that it cannot pass for
 * stillness.
 */
final class ChannelScreen {
  /** A real accelerometer has noise, so its value changes within this time even at rest. */
  private static final long DEAD_AT_REST = 30 * Nanos.PER_SECOND;

  private static final long DEAD_IN_SHAKING = Nanos.PER_SECOND;
  private static final long MISSING_AFTER = 2 * Nanos.PER_SECOND;

  /** Sensors flatten a little short of their nominal range. */
  private static final double CLIPPING_SHARE = 0.98;

  private final ChannelFaults faults;
  private final ChannelAligner aligner;
  private final List<ChannelState> states = new ArrayList<>();

  ChannelScreen(ChannelLayout layout, ChannelFaults faults, ChannelAligner aligner) {
    this.aligner = aligner;
    this.faults = faults;
    layout.channels().forEach(sensor -> states.add(new ChannelState(states.size(), sensor)));
  }

  /** Looks at a row, and turns the values of dead channels into NaN. */
  void screen(long time, double[] row, boolean strongShaking) {
    for (int channel = 0; channel < row.length; channel++) {
      ChannelState state = states.get(channel);
      double value = row[channel];
      state.checkPresence(time, value);
      boolean clipped = state.isClipped(time, value, aligner.rowsPerSample(channel));
      boolean dead = state.isDead(time, value, strongShaking);
      // Past the end of a displacement sensor's stroke, the accelerometers know better.
      if (dead || (clipped && state.sensor.kind() == Sensor.Kind.DISPLACEMENT)) {
        row[channel] = Double.NaN;
      }
    }
  }

  private final class ChannelState {
    private final int channel;
    private final Sensor sensor;
    private final ClipDetector clipping;
    private double lastValue = Double.NaN;

    private long lastChange;
    private long lastChangeOrCalm;
    private long lastHeard = Long.MIN_VALUE;
    private boolean dead;

    ChannelState(int channel, Sensor sensor) {
      this.channel = channel;
      this.sensor = sensor;
      this.clipping = new ClipDetector(sensor, CLIPPING_SHARE);
    }

    void checkPresence(long time, double value) {
      if (!Double.isNaN(value) || lastHeard == Long.MIN_VALUE) {
        lastHeard = time;
      } else {
        faults.report(
            channel,
            time - lastHeard >= MISSING_AFTER ? SensorFault.Kind.MISSING : SensorFault.Kind.GAP,
            time);
      }
    }

    boolean isClipped(long time, double value, int rowsPerSample) {
      // Only its end tells a flat top from a channel that has died.
      boolean endsFlatTop =
          clipping.isOnFlatTop(rowsPerSample) && !dead && Math.abs(value) < Math.abs(lastValue);
      clipping.accept(value);
      boolean clipped = endsFlatTop || clipping.isAtFullScale();
      if (clipped) {
        faults.report(channel, SensorFault.Kind.CLIPPED, time);
        if (sensor.kind() == Sensor.Kind.ACCELERATION) {
          faults.markUnreliableAt(time);
        }
      }
      return clipped;
    }

    boolean isDead(long time, double value, boolean strongShaking) {
      if (value != lastValue) {
        lastValue = value;
        lastChange = time;
        dead = false;
      }
      if (lastChange == time || !strongShaking) {
        lastChangeOrCalm = time;
      }
      // A displacement sensor may well read the same all day.
      dead |= sensor.kind() == Sensor.Kind.ACCELERATION && time - lastChange > DEAD_AT_REST;
      dead |= time - lastChangeOrCalm > DEAD_IN_SHAKING;
      if (dead) {
        faults.report(channel, SensorFault.Kind.DEAD, time);
      }
      return dead;
    }
  }
}
