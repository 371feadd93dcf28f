package org.isowatch.analytics.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Nanos;

/**
 * Tells shaking from rest. A level is active when one of its horizontal channels departs from its
 * offset by six times its noise, taken as at least 3 mg and at most 20 mg. The building shakes when
 * two levels are active within a second, so that one faulty or knocked sensor is no shaking. {@link
 * EarthquakeDetector} says whether the shaking is an event.
 */
public final class Trigger {

  /** An event is worked out from this long before its trigger. */
  public static final long PRE_EVENT = 5 * Nanos.PER_SECOND;

  /** An event ends after this long without shaking. */
  public static final long POST_EVENT = 15 * Nanos.PER_SECOND;

  private static final long COINCIDENCE = Nanos.PER_SECOND;

  /** A monitor that starts in mid-shaking waits this long for a rough idea of the offsets. */
  private static final long SETTLING = 3 * Nanos.PER_SECOND;

  private static final long NEVER = Long.MIN_VALUE;

  private final ChannelLayout layout;
  private final Baseline[] baselines;
  private final double[] thresholds;
  private final long[] activeUntil;
  private final long[] heardUntil;
  private long firstTime = NEVER;
  private long second;
  private long strongUntil = NEVER;
  private long secondsSeen;
  private boolean ready;
  private boolean holding;
  private boolean quietBaseline = true;

  public Trigger(ChannelLayout layout) {
    this.layout = layout;
    this.baselines =
        Stream.generate(Baseline::new).limit(layout.channels().size()).toArray(Baseline[]::new);
    this.thresholds = new double[baselines.length];
    this.activeUntil = new long[layout.building().levels().size()];
    this.heardUntil = new long[activeUntil.length];
    Arrays.fill(activeUntil, NEVER);
    Arrays.fill(heardUntil, NEVER);
  }

  /** Takes a row, and says whether the building is shaking. */
  public boolean accept(long time, double[] row) {
    if (firstTime == NEVER) {
      firstTime = time;
    } else if (Math.floorDiv(time, Nanos.PER_SECOND) != second
        && time - firstTime >= Nanos.PER_SECOND / 2) {
      endSecond();
    }
    second = Math.floorDiv(time, Nanos.PER_SECOND);
    for (int channel = 0; channel < row.length; channel++) {
      baselines[channel].accept(row[channel]);
    }
    for (int channel : layout.horizontal()) {
      double departure = Math.abs(departure(channel, row[channel]));
      int level = layout.levelOf(channel);
      heardUntil[level] = Double.isNaN(departure) ? heardUntil[level] : time + COINCIDENCE;
      activeUntil[level] =
          departure > thresholds[channel] ? time + COINCIDENCE : activeUntil[level];
      strongUntil = departure > ShakingThresholds.STRONG ? time + COINCIDENCE : strongUntil;
    }
    int active = countAfter(activeUntil, time);
    ready = secondsSeen > 0 && (quietBaseline || time - firstTime >= SETTLING);
    return ready && active > 0 && active >= Math.min(2, countAfter(heardUntil, time));
  }

  private void endSecond() {
    Stream.of(baselines).forEach(Baseline::endSecond);
    secondsSeen++;
    long restless =
        IntStream.of(layout.horizontal())
            .filter(channel -> baselines[channel].noise() > ShakingThresholds.STRONG / 2)
            .count();
    quietBaseline = restless < Math.min(2, layout.horizontal().length);
    if (!holding) {
      setThresholds();
    }
  }

  private void setThresholds() {
    for (int channel : layout.horizontal()) {
      double noise = baselines[channel].noise();
      thresholds[channel] =
          Double.isNaN(noise) ? ShakingThresholds.STRONG : ShakingThresholds.forNoise(noise);
    }
  }

  static int countAfter(long[] deadlines, long time) {
    int count = 0;
    for (long deadline : deadlines) {
      count += deadline > time ? 1 : 0;
    }
    return count;
  }

  /** Whether no level has been heard for a second. */
  public boolean hasNoDataAt(long time) {
    return countAfter(heardUntil, time) == 0;
  }

  /** False for the first seconds, while rest cannot yet be told from shaking. */
  public boolean isReady() {
    return ready;
  }

  /** During an event the thresholds are held, or the shaking itself would pass for noise. */
  public void holdThresholds() {
    holding = true;
  }

  /** What still goes on when an event ends, such as a machine's hum, is the noise from now on. */
  public void releaseThresholds() {
    holding = false;
    setThresholds();
    Arrays.fill(activeUntil, NEVER);
  }

  /** Whether any channel has shaken strongly within the last second. */
  public boolean isStrongAt(long time) {
    return strongUntil > time;
  }

  /** Whether the last seconds were calm enough for {@link #offsets} to be trusted. */
  public boolean hasQuietBaseline() {
    return quietBaseline;
  }

  /** Whether a channel's value is as far from its offset as shaking would put it. */
  public boolean isExcited(int channel, double value) {
    return Math.abs(departure(channel, value)) > thresholds[channel];
  }

  /** A channel's value less its offset; NaN for the first second. */
  double departure(int channel, double value) {
    return value - baselines[channel].offset();
  }

  public double[] offsets() {
    double[] offsets = new double[baselines.length];
    Arrays.setAll(offsets, channel -> baselines[channel].offset());
    return offsets;
  }

  /** Each channel's root mean square about its offset. */
  public double[] noise() {
    return Stream.of(baselines).mapToDouble(Baseline::noise).toArray();
  }

  /** The offsets to use when there has been no quiet. */
  public double[] lifetimeMeans() {
    double[] means = new double[baselines.length];
    Arrays.setAll(means, channel -> baselines[channel].lifetimeMean());
    return means;
  }
}
