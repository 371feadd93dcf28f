package org.isowatch.analytics.response;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;

/** Watches each channel for faults, and blanks a dead one so that it cannot pass for stillness. */
final class ChannelScreen {
  /** A real accelerometer has noise, so its value changes within this time even at rest. */
  private static final long DEAD_AT_REST = 30 * Nanos.PER_SECOND;

  private static final long DEAD_IN_SHAKING = Nanos.PER_SECOND;
  private static final long MISSING_AFTER = 2 * Nanos.PER_SECOND;
  private static final long CLIPPING_SHOWN_FOR = 2 * Nanos.PER_SECOND;

  /** Sensors flatten a little short of their nominal range. */
  private static final double CLIPPING_SHARE = 0.98;

  private final List<Watch> watches;

  ChannelScreen(Station station) {
    this.watches = station.channels().stream().map(Watch::new).toList();
  }

  /** Looks at a row, and turns the values of dead channels into NaN. */
  void screen(long time, double[] row, boolean strongShaking) {
    for (int channel = 0; channel < row.length; channel++) {
      row[channel] = watches.get(channel).screen(time, row[channel], strongShaking);
    }
  }

  boolean isDead(int channel) {
    return watches.get(channel).dead;
  }

  /** Whether the channel's last value was at its full scale. */
  boolean isClipped(int channel) {
    return watches.get(channel).clipped;
  }

  /** The faults that hold at a time. */
  List<SensorFault> faultsAt(long time) {
    return watches.stream().flatMap(watch -> watch.faultAt(time).stream()).toList();
  }

  private static final class Watch {
    private final Sensor sensor;
    private final double clippingLevel;
    private double lastValue = Double.NaN;
    private long lastChange;
    private long lastChangeOrCalm;
    private long lastHeard = Long.MIN_VALUE;
    private long clippedUntil = Long.MIN_VALUE;
    private boolean clipped;
    private boolean dead;

    Watch(Sensor sensor) {
      this.sensor = sensor;
      this.clippingLevel =
          CLIPPING_SHARE * Objects.requireNonNullElse(sensor.fullScale(), Double.POSITIVE_INFINITY);
    }

    double screen(long time, double value, boolean strongShaking) {
      if (!Double.isNaN(value) || lastHeard == Long.MIN_VALUE) {
        lastHeard = time;
      }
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
      clipped = Math.abs(value) >= clippingLevel;
      clippedUntil = clipped ? time + CLIPPING_SHOWN_FOR : clippedUntil;
      // Past the end of a displacement sensor's stroke, the accelerometers know better.
      return (dead || (clipped && sensor.kind() == Sensor.Kind.DISPLACEMENT)) ? Double.NaN : value;
    }

    Optional<SensorFault> faultAt(long time) {
      if (time - lastHeard >= MISSING_AFTER) {
        return Optional.of(new SensorFault(sensor.channel(), SensorFault.Kind.MISSING));
      }
      if (dead) {
        return Optional.of(new SensorFault(sensor.channel(), SensorFault.Kind.DEAD));
      }
      return time < clippedUntil
          ? Optional.of(new SensorFault(sensor.channel(), SensorFault.Kind.CLIPPED))
          : Optional.empty();
    }
  }
}
