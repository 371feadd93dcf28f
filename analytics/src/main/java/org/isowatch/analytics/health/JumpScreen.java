package org.isowatch.analytics.health;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.RowSink;
import org.isowatch.analytics.timing.ChannelAligner;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.unit.Unit;

/**
 * Takes out spikes, and finds sudden steps in shaking. Either is a jump far beyond the channel's
 * recent ones, after which nothing rings. An impact rings, or makes other channels jump too, and is
 * left alone.
 */
public final class JumpScreen extends LookaheadScreen {
  /** Bearings that yield within this displacement, m, reverse their force as a jolt. */
  public static final double JOLTING_YIELD = 0.004;

  /** A jump is this many times the largest recent change between two rows. */
  private static final double UNUSUAL = 4;

  /** That change is forgotten over this long, s. */
  private static final double MEMORY = 1;

  /** Smaller jumps of a displacement sensor, m, harm nothing. */
  private static final double LEAST_DISPLACEMENT = 0.005;

  /** After a fault, the changes stay under this share of the jump. */
  private static final double CLEAN = 0.25;

  /** They are watched for this long, s, and for at least so many rows. */
  private static final double AFTERMATH = 0.05;

  private static final int AFTERMATH_ROWS = 4;

  /** Another channel felt the jump if its own is unusual, and at least this share of it. */
  private static final double FELT = 0.05;

  /** In shaking, smaller jumps of a slab on sliders are taken as real; m/s². */
  private static final double LARGEST_JOLT = 0.7 * Unit.GRAVITY;

  /** In shaking, any slab may truly jump by less than this, m/s², as its bearings yield. */
  private static final double LEAST_STEP = 0.1 * Unit.GRAVITY;

  private enum Shape {
    SPIKE,
    STEP,
    MOTION
  }

  private final ChannelLayout layout;
  private final ChannelFaults faults;
  private final ChannelAligner aligner;
  private final LongPredicate strongAt;
  private final double[] least;

  private final double[] last;
  private final double[] usual;

  JumpScreen(
      ChannelLayout layout,
      ChannelFaults faults,
      ChannelAligner aligner,
      LongPredicate strongAt,
      RowSink next) {
    super(next);
    this.layout = layout;
    this.faults = faults;
    this.aligner = aligner;
    this.strongAt = strongAt;
    this.least =
        IntStream.range(0, layout.channels().size())
            .mapToDouble(
                channel ->
                    layout.isAccelerometer(channel)
                        ? ShakingThresholds.WEAKEST
                        : LEAST_DISPLACEMENT)
            .toArray();

    this.usual = new double[least.length];
    this.last = new double[least.length];
    Arrays.fill(last, Double.NaN);
  }

  @Override
  boolean mustWait(long time) {
    for (int channel = 0; channel < last.length; channel++) {
      if (isJump(channel, 0) && held() < rowsNeeded(channel)) {
        return true;
      }
    }
    return false;
  }

  @Override
  void screenOldest(long time) {
    for (int channel = 0; channel < last.length; channel++) {
      if (isJump(channel, 0)) {
        judgeJump(channel, time);
        break;
      }
    }
    double fade = 1 - 1 / (MEMORY * aligner.rate());
    double[] row = row(0);
    for (int channel = 0; channel < last.length; channel++) {
      double change = changeInto(channel, 0);
      usual[channel] = change > fade * usual[channel] ? change : fade * usual[channel];
      last[channel] = row[channel];
    }
  }

  private void judgeJump(int channel, long time) {
    double size = sizeOf(channel);
    if (strongAt.test(time) && isOnSliders(channel) && mayBeJolt(channel, size)) {
      return;
    }
    int[] felt =
        IntStream.range(0, last.length)
            .filter(other -> other == channel || felt(other, channel, size))
            .toArray();
    if (felt.length == 1 && shapeOf(channel) == Shape.STEP) {
      if (isBrokenByStep(channel, time, size)) {
        faults.markUncorrectableStep(channel, time);
      }
    } else if ((felt.length == 1 || spansTheBuilding(felt))
        && IntStream.of(felt).allMatch(other -> shapeOf(other) == Shape.SPIKE)) {
      IntStream.of(felt).forEach(other -> removeSpike(other, time));
    }
  }

  /** A jolt of friction is small, or outlasts one sample. */
  private boolean mayBeJolt(int channel, double size) {
    int next = Math.min(held(), widthOf(channel)) - 1;
    return size < LARGEST_JOLT
        || Math.abs(row(next)[channel] - last[channel]) > CLEAN * size + usual[channel];
  }

  private boolean felt(int other, int channel, double size) {
    boolean alike = layout.isAccelerometer(other) == layout.isAccelerometer(channel);
    return alike
        && IntStream.rangeClosed(0, Math.min(widthOf(channel), held() - 1))
            .anyMatch(index -> isJump(other, index) && changeInto(other, index) > FELT * size);
  }

  /**
   * No impact reaches the foundation and the top in one sample, but a fault of the recorder does.
   */
  private boolean spansTheBuilding(int[] channels) {
    int[] levels = layout.instrumentedLevels();
    IntPredicate isOn =
        level ->
            IntStream.of(channels)
                .anyMatch(channel -> layout.levelOf(channel) == level && isJump(channel, 0));
    return levels.length > 1 && isOn.test(levels[0]) && isOn.test(levels[levels.length - 1]);
  }

  private Shape shapeOf(int channel) {
    if (held() < rowsNeeded(channel)) {
      return Shape.MOTION;
    }
    int width = widthOf(channel);
    double size = sizeOf(channel);
    double ringing = 0;
    for (int index = width + 1; index < rowsNeeded(channel); index++) {
      ringing = Math.max(ringing, changeInto(channel, index));
    }
    if (!(ringing < CLEAN * size)) {
      return Shape.MOTION;
    }
    double left = Math.abs(row(width)[channel] - last[channel]);
    if (left < Math.min(size / 2, CLEAN * size + width * usual[channel])) {
      return Shape.SPIKE;
    }
    // One that is constant afterwards has died or clipped, which the next screen finds.
    boolean settles = ringing > 0 && ringing < UNUSUAL * usual[channel];
    return settles && left > (1 - CLEAN) * size ? Shape.STEP : Shape.MOTION;
  }

  private void removeSpike(int channel, long time) {
    int width = widthOf(channel);
    double slope = (row(width)[channel] - last[channel]) / (width + 1);
    for (int index = 0; index < width; index++) {
      row(index)[channel] = last[channel] + slope * (index + 1);
    }
    faults.report(channel, SensorFault.Kind.SPIKE, time);
  }

  /**
   * At rest {@link OffsetStepScreen} mends an accelerometer; in shaking, the filters follow a small
   * step.
   */
  private boolean isBrokenByStep(int channel, long time, double size) {
    return !layout.isAccelerometer(channel)
        || (strongAt.test(time) && size > LEAST_STEP && !isOnSliders(channel));
  }

  /** As friction reverses, such a slab's acceleration truly jumps. */
  private boolean isOnSliders(int channel) {
    return layout.isAccelerometer(channel)
        && layout
            .building()
            .layerUnder(layout.levelOf(channel))
            .filter(
                layer ->
                    layer.law().strength() > 0 && layer.law().yieldDisplacement() <= JOLTING_YIELD)
            .isPresent();
  }

  private double sizeOf(int channel) {
    return IntStream.range(0, Math.min(held(), widthOf(channel)))
        .mapToDouble(index -> Math.abs(row(index)[channel] - last[channel]))
        .max()
        .orElseThrow();
  }

  /** The rows that one wrong sample can reach, when it is interpolated onto a finer grid. */
  private int widthOf(int channel) {
    return 2 * aligner.rowsPerSample(channel);
  }

  private int rowsNeeded(int channel) {
    return widthOf(channel) + 1 + Math.max(AFTERMATH_ROWS, (int) (AFTERMATH * aligner.rate()));
  }

  private boolean isJump(int channel, int index) {
    return changeInto(channel, index) > Math.max(least[channel], UNUSUAL * usual[channel]);
  }

  private double changeInto(int channel, int index) {
    return Math.abs(row(index)[channel] - (index == 0 ? last[channel] : row(index - 1)[channel]));
  }
}
