package org.isowatch.analytics.health;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.RowSink;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;

/**
 * Takes out a door slam, or a kick to a sensor: a sudden, strong burst at one place while the rest
 * of the building is calm. The lowest level is left alone, as that is how an earthquake begins.
 */
final class DisturbanceScreen extends LookaheadScreen {
  /** Weaker bursts, m/s², come near no limit. */
  private static final double LEAST = 0.05 * Unit.GRAVITY;

  /** A knock is this many times what any other place feels for a time, s, after it. */
  private static final double LONE = 4;

  private static final double ECHO = 0.3;

  /**
   * It is this many times the channel's own recent root mean square; resonance builds up slowly.
   */
  private static final double SUDDEN = 6;

  /** A steady vibration seldom passes this many times its root mean square. */
  private static final double CREST = 3;

  /** Time constants, s, of the resting value, that mean square, and a channel's recent peak. */
  private static final double SLOW = 2;

  private static final double RECENT = 1;
  private static final double PEAK_MEMORY = 5;

  /** A knock is over after this long without a sample that stands out. */
  private static final long DYING_DOWN = Nanos.PER_SECOND / 10;

  /** For this long the floor is taken to be at rest; after that nothing is known of it. */
  private static final long LONGEST = 2 * Nanos.PER_SECOND;

  private final ChannelLayout layout;
  private final ChannelFaults faults;
  private final int lowest;
  private final DoubleSupplier rate;
  private final List<ChannelState> states = new ArrayList<>();

  private static final class ChannelState {
    /** The accelerometers at other places; none for a channel that is left alone. */
    int[] references = {};

    double resting = Double.NaN;

    /** Starts high, so that nothing is sudden until the channel has been heard for a while. */
    double meanSquare = LEAST * LEAST;

    double peak;
    double beforeKnock;
    long knockedAt;
    long knockedUntil = Long.MIN_VALUE;
  }

  DisturbanceScreen(ChannelLayout layout, ChannelFaults faults, DoubleSupplier rate, RowSink next) {
    super(next);
    this.layout = layout;
    this.faults = faults;
    this.rate = rate;
    this.lowest = IntStream.of(layout.instrumentedLevels()).min().orElse(0);
    for (int channel = 0; channel < layout.channels().size(); channel++) {
      ChannelState state = new ChannelState();
      if (layout.isAccelerometer(channel) && layout.levelOf(channel) > lowest) {
        state.references = elsewhere(layout.channels().get(channel));
      }
      states.add(state);
    }
  }

  private int[] elsewhere(Sensor sensor) {
    List<Sensor> all = layout.channels();
    return IntStream.range(0, all.size())
        .filter(layout::isAccelerometer)
        .filter(
            other ->
                !all.get(other).level().equals(sensor.level())
                    || !all.get(other).position().equals(sensor.position()))
        .toArray();
  }

  @Override
  boolean mustWait(long time) {
    for (int channel = 0; channel < states.size(); channel++) {
      if (held() < ECHO * rate.getAsDouble() && startsKnock(channel, time)) {
        return true;
      }
    }
    return false;
  }

  @Override
  void screenOldest(long time) {
    for (int channel = 0; channel < states.size(); channel++) {
      ChannelState state = states.get(channel);
      if (startsKnock(channel, time)) {
        state.knockedAt = time;
        state.beforeKnock = state.resting;
        state.knockedUntil = time + DYING_DOWN;
      } else if (time <= state.knockedUntil) {
        followKnock(channel, time);
      }
    }
    double step = 1 / rate.getAsDouble();
    for (int channel = 0; channel < states.size(); channel++) {
      pass(channel, time, step);
    }
  }

  private boolean startsKnock(int channel, long time) {
    ChannelState state = states.get(channel);
    double departure = departure(channel, 0);
    if (!(departure > LEAST)
        || time <= state.knockedUntil
        || departure < SUDDEN * Math.sqrt(state.meanSquare)) {
      return false;
    }
    double elsewhere = feltElsewhere(state);
    double here =
        IntStream.range(0, held())
            .mapToDouble(index -> departure(channel, index))
            .max()
            .orElseThrow();
    return elsewhere < ShakingThresholds.STRONG && here > LONE * elsewhere;
  }

  private void followKnock(int channel, long time) {
    ChannelState state = states.get(channel);
    double elsewhere = feltElsewhere(state);
    // A machine that hummed beside the sensor before the knock is no part of it.
    double usual = Math.max(ShakingThresholds.WEAKEST, CREST * Math.sqrt(state.meanSquare));
    if (!(elsewhere < ShakingThresholds.STRONG)) {
      state.knockedUntil = Long.MIN_VALUE;
    } else if (departure(channel, 0) > Math.max(usual, 2 * elsewhere)) {
      state.knockedUntil = time + DYING_DOWN;
    }
  }

  /** NaN if no other place is heard. */
  private double feltElsewhere(ChannelState state) {
    double largest = Double.NaN;
    for (int other : state.references) {
      for (int index = 0; index < held(); index++) {
        // What another floor felt earlier may have been another door.
        double felt =
            Math.max(
                layout.levelOf(other) == lowest ? states.get(other).peak : 0,
                departure(other, index));
        largest = felt > largest || Double.isNaN(largest) ? felt : largest;
      }
    }
    return largest;
  }

  private void pass(int channel, long time, double step) {
    ChannelState state = states.get(channel);
    double value = row(0)[channel];
    double departure = departure(channel, 0);
    if (Double.isNaN(departure)) {
      state.resting = value;
      return;
    }
    state.resting += (value - state.resting) * step / SLOW;
    if (time <= state.knockedUntil) {
      row(0)[channel] = time - state.knockedAt < LONGEST ? state.beforeKnock : Double.NaN;
      faults.report(channel, SensorFault.Kind.DISTURBED, time);
    } else {
      state.meanSquare += (departure * departure - state.meanSquare) * step / RECENT;
      state.peak = Math.max(departure, state.peak * (1 - step / PEAK_MEMORY));
    }
  }

  private double departure(int channel, int index) {
    return Math.abs(row(index)[channel] - states.get(channel).resting);
  }
}
