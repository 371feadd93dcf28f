package org.isowatch.core.waveform;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * An unbroken run of evenly spaced samples from one channel. The array is shared, not copied, and
 * nobody changes it.
 *
 * @param start time of the first sample, see {@link Nanos}
 * @param rate samples per second
 * @param samples at least one, all finite
 * @param unit null unless the source states it
 * @param flags what the recorder says of all these samples
 */
public record Trace(
    String channel,
    long start,
    double rate,
    double[] samples,
    @Nullable Unit unit,
    @ApiStatus.Internal RecorderFlags flags) {
  public static final double MAX_RATE = 10_000;
  public static final double MIN_RATE = 1e-5;

  /** Seconds; the end of a longer trace might not fit into {@link Nanos}. */
  private static final double LONGEST = 3e9;

  private static final double LEAST_ACCELEROGRAM_RATE = 5;

  /** Two rates are one when they differ by less than this share. */
  private static final double RATE_TOLERANCE = 1e-4;

  @ApiStatus.Internal
  public Trace {
    if (!(rate >= MIN_RATE && rate <= MAX_RATE)) {
      throw new InputException(
          "channel " + channel + ": a rate of " + rate + " Hz is not between 0.00001 and 10000 Hz");
    }
    if (samples.length == 0) {
      throw new InputException("channel " + channel + " has no samples");
    }
    if (samples.length / rate > LONGEST) {
      throw new InputException(
          "channel %s: at a rate of %s Hz its samples would last for decades"
              .formatted(channel, rate));
    }
    for (double sample : samples) {
      if (!Double.isFinite(sample)) {
        throw new InputException("channel " + channel + " holds a sample that is not a number");
      }
    }
  }

  /** A trace whose source sets no flags. */
  public Trace(String channel, long start, double rate, double[] samples, @Nullable Unit unit) {
    this(channel, start, rate, samples, unit, RecorderFlags.NONE);
  }

  @ApiStatus.Internal
  public Trace withFlags(RecorderFlags newFlags) {
    return new Trace(channel, start, rate, samples, unit, newFlags);
  }

  public int length() {
    return samples.length;
  }

  public long timeOf(long index) {
    return start + Nanos.ofSeconds(index / rate);
  }

  /** When the sample after the last one is due. */
  public long end() {
    return timeOf(length());
  }

  public boolean hasRate(double other) {
    return Math.abs(rate - other) < RATE_TOLERANCE * rate;
  }

  /** The samples from one index up to, and without, another. */
  public Trace slice(int from, int to) {
    return new Trace(
        channel, timeOf(from), rate, Arrays.copyOfRange(samples, from, to), unit, flags);
  }

  /** The samples at or after one time and before another, if there are any. */
  public Optional<Trace> between(long from, long to) {
    int first = firstIndexFrom(from);
    int last = firstIndexFrom(to);
    return first < last ? Optional.of(slice(first, last)) : Optional.empty();
  }

  private int firstIndexFrom(long time) {
    if (time <= start) {
      return 0;
    }
    double roundingAllowance = 1e-4;
    return time >= end()
        ? length()
        : (int) Math.ceil(Nanos.toSeconds(time - start) * rate - roundingAllowance);
  }

  public Trace shifted(long nanos) {
    return new Trace(channel, start + nanos, rate, samples, unit, flags);
  }

  public Trace named(String name) {
    return new Trace(name, start, rate, samples, unit, flags);
  }

  /** Every sample times a factor, after which the trace is in another unit or in none. */
  public Trace scaled(double factor, @Nullable Unit newUnit) {
    double[] scaled =
        factor == 1 ? samples : DoubleStream.of(samples).map(value -> value * factor).toArray();
    return new Trace(channel, start, rate, scaled, newUnit, flags);
  }

  /**
   * Refuses a rate too low for an accelerogram, which nearly always means that a time column in
   * milliseconds, or of sample numbers, was read as seconds.
   */
  public void requireAccelerogramRate() {
    if (rate < LEAST_ACCELEROGRAM_RATE) {
      throw new InputException(
          "channel %s has a rate of %s Hz, too low for an accelerogram. If its times are milliseconds, head that column 'time (ms)'."
              .formatted(channel, Decimals.format(rate, 3)));
    }
  }
}
