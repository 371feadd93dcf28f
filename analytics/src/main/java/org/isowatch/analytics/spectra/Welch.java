package org.isowatch.analytics.spectra;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.reading.PowerDensity;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Running power spectral density by Welch's method: Hann windows of at least 8 s, half overlapping,
 * each with its mean removed. Reported up to 25 Hz.
 */
public final class Welch {
  private static final double SHORTEST_SEGMENT = 8;
  private static final double HIGHEST_FREQUENCY = 25;
  private static final BoundedCache<Integer, double[]> WINDOWS = new BoundedCache<>();

  /** One for a power of two only reads its tables, and so may be shared. */
  private static final BoundedCache<Integer, DoubleFFT_1D> TRANSFORMS = new BoundedCache<>();

  private final double rate;
  private final DoubleFFT_1D transform;
  private final double[] window;
  private final double[] segment;
  private final double[] powerSum;
  private int filled;
  private int segments;

  public Welch(double rate) {
    int length =
        Math.max(8, Integer.highestOneBit((int) Math.ceil(SHORTEST_SEGMENT * rate) * 2 - 1));
    this.rate = rate;
    this.transform = TRANSFORMS.get(length, () -> new DoubleFFT_1D(length));
    this.window = WINDOWS.get(length, () -> Signals.hann(length));
    this.segment = new double[length];
    this.powerSum = new double[(int) Math.min(length / 2.0, HIGHEST_FREQUENCY * length / rate + 1)];
  }

  /** Takes the next sample, m/s². */
  public void accept(double sample) {
    segment[filled++] = sample;
    if (filled == segment.length) {
      addSegment();
      filled /= 2;
      System.arraycopy(segment, filled, segment, 0, filled);
    }
  }

  private void addSegment() {
    double mean = DoubleStream.of(segment).sum() / segment.length;
    double[] spectrum = new double[segment.length];
    Arrays.setAll(spectrum, index -> (segment[index] - mean) * window[index]);
    transform.realForward(spectrum);
    for (int bin = 1; bin < powerSum.length; bin++) {
      powerSum[bin] +=
          spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
    }
    segments++;
  }

  /** The mean over the segments so far, from the first frequency above zero. */
  public PowerDensity density() {
    int bins = segments == 0 ? 1 : powerSum.length;
    double hannPower = 3.0 / 8 * segment.length;
    return new PowerDensity(
        IntStream.range(1, bins).mapToDouble(bin -> bin * rate / segment.length).toArray(),
        IntStream.range(1, bins)
            .mapToDouble(bin -> 2 * powerSum[bin] / (segments * rate * hannPower))
            .toArray());
  }
}
