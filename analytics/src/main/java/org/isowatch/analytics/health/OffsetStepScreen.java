package org.isowatch.analytics.health;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.RowSink;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;

/**
 * Takes out a change of an accelerometer's offset that comes out of calm. A floor cannot keep up
 * one acceleration for a second while the other levels stand still.
 */
final class OffsetStepScreen extends LookaheadScreen {
  /** Time constants, s, of a channel's resting value and of its present one. */
  private static final double SLOW = 2;

  private static final double FAST = 0.1;

  /** The two are this close in calm, and at least this far apart after a step, m/s². */
  private static final double CALM = 0.0015 * Unit.GRAVITY;

  private static final double LEAST_STEP = 0.0025 * Unit.GRAVITY;

  /** A step follows this much calm, and has settled within this long of its end. */
  private static final long CALM_BEFORE = 2 * Nanos.PER_SECOND;

  private static final long SETTLING = Nanos.PER_SECOND;

  /** The means of so many blocks, of this many seconds each, must agree within this share. */
  private static final int BLOCKS = 3;

  private static final double BLOCK = 0.3;
  private static final double TOLERANCE = 0.2;

  private final ChannelLayout layout;
  private final ChannelFaults faults;
  private final DoubleSupplier rate;
  private final List<Offset> offsets;

  private static final class Offset {
    double shift;
    double resting = Double.NaN;
    double present;
    long restlessAt;
    long suspectUntil = Long.MIN_VALUE;

    void accept(long time, double value, double step) {
      if (Double.isNaN(value) || Double.isNaN(resting)) {
        resting = value;
        present = value;
        restlessAt = time;
        return;
      }
      present += (value - present) * Math.min(1, step / FAST);
      if (Math.abs(present - resting) > CALM) {
        suspectUntil = time - restlessAt >= CALM_BEFORE ? time + SETTLING : suspectUntil;
        restlessAt = time;
      }
      if (time > suspectUntil) {
        resting += (value - resting) * step / SLOW;
      }
    }
  }

  OffsetStepScreen(ChannelLayout layout, ChannelFaults faults, DoubleSupplier rate, RowSink next) {
    super(next);
    this.layout = layout;
    this.faults = faults;
    this.rate = rate;
    this.offsets = Stream.generate(Offset::new).limit(layout.channels().size()).toList();
  }

  /** Strong shaking on two levels waits for nothing. */
  @Override
  boolean mustWait(long time) {
    for (int channel = 0; channel < offsets.size(); channel++) {
      if (isSuspect(channel, time)
          && held() < BLOCKS * blockRows()
          && referencesOf(channel)
              .noneMatch(
                  other -> Math.abs(departure(other, held() - 1)) > ShakingThresholds.STRONG)) {
        return true;
      }
    }
    return false;
  }

  @Override
  void screenOldest(long time) {
    for (int channel = 0; channel < offsets.size(); channel++) {
      if (isSuspect(channel, time) && held() >= BLOCKS * blockRows()) {
        removeAnyStep(channel, time);
      }
    }
    double[] row = row(0);
    double step = 1 / rate.getAsDouble();
    for (int channel = 0; channel < row.length; channel++) {
      row[channel] -= offsets.get(channel).shift;
      offsets.get(channel).accept(time, row[channel], step);
    }
  }

  private boolean isSuspect(int channel, long time) {
    Offset offset = offsets.get(channel);
    boolean leaps =
        time - offset.restlessAt >= CALM_BEFORE
            && Math.abs(departure(channel, 0)) > ShakingThresholds.STRONG;
    return (leaps || time <= offset.suspectUntil) && layout.isAccelerometer(channel);
  }

  private void removeAnyStep(int channel, long time) {
    DoubleSummaryStatistics means = blockMeans(channel).summaryStatistics();
    double step = means.getAverage();
    double allowed = TOLERANCE * Math.abs(step);
    boolean steady = Math.abs(step) > LEAST_STEP && means.getMax() - means.getMin() < allowed;
    boolean stuck =
        IntStream.range(1, held()).allMatch(index -> row(index)[channel] == row(0)[channel]);
    if (steady
        && !stuck
        && referencesOf(channel)
            .allMatch(other -> blockMeans(other).noneMatch(mean -> Math.abs(mean) > allowed))) {
      Offset offset = offsets.get(channel);
      offset.shift += step;
      offset.present = offset.resting;
      offset.suspectUntil = Long.MIN_VALUE;
      faults.report(channel, SensorFault.Kind.STEP, time);
    }
  }

  private IntStream referencesOf(int channel) {
    return IntStream.of(layout.horizontal())
        .filter(other -> layout.levelOf(other) != layout.levelOf(channel));
  }

  private DoubleStream blockMeans(int channel) {
    int rows = blockRows();
    return IntStream.range(0, BLOCKS)
        .mapToDouble(
            block ->
                IntStream.range(block * rows, (block + 1) * rows)
                        .mapToDouble(index -> departure(channel, index))
                        .sum()
                    / rows);
  }

  private double departure(int channel, int index) {
    return row(index)[channel] - offsets.get(channel).shift - offsets.get(channel).resting;
  }

  private int blockRows() {
    return (int) Math.ceil(BLOCK * rate.getAsDouble());
  }
}
