package org.isowatch.analytics.rows;

import java.util.Arrays;
import org.isowatch.core.building.TriggerSettings;
import org.isowatch.core.reading.ShakingThresholds;
import uk.me.berndporr.iirj.Butterworth;

/**
 * One channel's motion below a few hertz, where an earthquake has energy and traffic, doors and
 * machines have little. It is measured over a second that slides by tenths, so that it hardly
 * depends on the instant at which a record begins, and it remembers half a minute. Its rise over
 * the background is summed as in Page's CUSUM test: a clear rise counts within seconds, and the
 * slow swell of a distant earthquake a little later.
 */
final class SlowMotion {
  static final int TICKS_PER_SECOND = 10;

  /** Steep enough to take 37 dB off a lorry at 6 Hz, with the usual corner. */
  private static final int ORDER = 8;

  /**
   * A second of noise passes the first of these multiples of its median once in 25, and the second
   * under once in a million.
   */
  private static final double SLIGHT_RISE = 1.5;

  private static final double CLEAR_RISE = 2.5;

  /** The evidence of 3.5 s of a clear rise. The hardest door slam gives a little over 2 s. */
  private static final double SUSTAINED = 3.5 * TICKS_PER_SECOND;

  /** Less than this share of the whole motion may be the filter's leakage. */
  private static final double LEAST_SHARE = 0.1;

  /** Less than this share of the weakest earthquake's peak is nothing, however quiet the site. */
  private static final double FLOOR = 0.05;

  /** Sums over the samples of one tick. */
  private static final class Tick {
    int count;
    double slow;
    double slowSquares;
    double whole;
    double wholeSquares;
    double peak;

    void clear() {
      count = 0;
      slow = 0;
      slowSquares = 0;
      whole = 0;
      wholeSquares = 0;
      peak = 0;
    }
  }

  private final Butterworth lowPass = new Butterworth();
  private final double floor;
  private final Tick[] ticks = new Tick[TICKS_PER_SECOND];
  private final Background slowBackground = new Background();
  private final Background wholeBackground = new Background();
  private long ticksSeen;
  private double slowPeak;
  private double peak;
  private double evidence;
  private double peakWhileRaised;

  SlowMotion(TriggerSettings settings, double rate) {
    lowPass.lowPass(ORDER, rate, Math.min(settings.frequency(), 0.4 * rate));
    floor = FLOOR * settings.weakest();
    Arrays.setAll(ticks, index -> new Tick());
  }

  /** Takes a sample without its offset, and gives its slow part; NaN for NaN. */
  double accept(double value) {
    if (Double.isNaN(value)) {
      return value;
    }
    double slow = lowPass.filter(value);
    slowPeak = Math.max(slowPeak, Math.abs(slow));
    Tick tick = ticks[(int) (ticksSeen % ticks.length)];
    tick.count++;
    tick.slow += slow;
    tick.slowSquares += slow * slow;
    tick.whole += value;
    tick.wholeSquares += value * value;
    tick.peak = Math.max(tick.peak, Math.abs(value));
    return slow;
  }

  void endTick() {
    int count = 0;
    double slow = 0;
    double slowSquares = 0;
    double whole = 0;
    double wholeSquares = 0;
    peak = 0;
    for (Tick tick : ticks) {
      count += tick.count;
      slow += tick.slow;
      slowSquares += tick.slowSquares;
      whole += tick.whole;
      wholeSquares += tick.wholeSquares;
      peak = Math.max(peak, tick.peak);
    }
    // About the second's own mean, so that an offset that has stepped is no motion.
    double slowVariance = variance(slow, slowSquares, count);
    double wholeVariance = variance(whole, wholeSquares, count);
    evidence = Math.max(0, Math.min(SUSTAINED, evidence + weight(slowVariance, wholeVariance)));
    peakWhileRaised = evidence > 0 ? Math.max(peakWhileRaised, peak) : 0;
    slowBackground.add(slowVariance);
    wholeBackground.add(wholeVariance);
    ticks[(int) (++ticksSeen % ticks.length)].clear();
  }

  /** What one tick adds to the evidence, from −1 to 1. */
  private double weight(double slowVariance, double wholeVariance) {
    double rms = Math.sqrt(slowVariance);
    if (!(rms > floor)) {
      return -1;
    }
    // What leaks from a steady hum is in the background already.
    double added = wholeVariance - wholeBackground.level();
    if (slowVariance < LEAST_SHARE * LEAST_SHARE * (Double.isNaN(added) ? wholeVariance : added)) {
      return -1;
    }
    if (rms > ShakingThresholds.WEAKEST) {
      return 1;
    }
    double rise = rms / Math.sqrt(slowBackground.level());
    double weight = Math.log(rise / SLIGHT_RISE) / Math.log(CLEAR_RISE / SLIGHT_RISE);
    return Double.isNaN(weight) ? -1 : Math.max(-1, Math.min(1, weight));
  }

  private static double variance(double sum, double sumOfSquares, int count) {
    double mean = sum / count;
    return Math.max(0, sumOfSquares / count - mean * mean);
  }

  void holdBackground() {
    slowBackground.hold();
    wholeBackground.hold();
  }

  void releaseBackground() {
    slowBackground.release();
    wholeBackground.release();
    evidence = 0;
    peakWhileRaised = 0;
  }

  /** Whether it stands out from its background, as it does for a moment after any knock. */
  boolean isRaised() {
    return evidence >= TICKS_PER_SECOND;
  }

  /** Whether it has stood out for longer than a knock rings, in shaking of at least this peak. */
  boolean isSustainedAt(double least) {
    return evidence >= SUSTAINED && peakWhileRaised >= least;
  }

  /** The largest slow motion that it has ever had. */
  double slowPeak() {
    return slowPeak;
  }

  /** The largest value at any frequency in the last second. */
  double peak() {
    return peak;
  }
}
