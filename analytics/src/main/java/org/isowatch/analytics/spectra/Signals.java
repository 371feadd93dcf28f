package org.isowatch.analytics.spectra;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jetbrains.annotations.ApiStatus;
import uk.me.berndporr.iirj.Butterworth;

/** Operations on a whole, evenly sampled signal. */
public final class Signals {
  private static final int ORDER = 4;

  /** Zeros on each side, in periods of the corner, in which the filter's transients die out. */
  private static final double PADDING = 0.75 * ORDER;

  private Signals() {}

  /** The largest magnitude. */
  public static double peak(double[] signal) {
    return DoubleStream.of(signal).map(Math::abs).max().orElse(Double.NaN);
  }

  /** The periodic Hann window. */
  @ApiStatus.Internal
  public static double[] hann(int length) {
    double[] window = new double[length];
    Arrays.setAll(window, index -> Math.pow(Math.sin(Math.PI * index / length), 2));
    return window;
  }

  /** The running integral from zero, by trapezoids. */
  static double[] integral(double[] signal, double rate) {
    double[] sums = new double[signal.length];
    for (int index = 1; index < sums.length; index++) {
      sums[index] = sums[index - 1] + (signal[index - 1] + signal[index]) / (2 * rate);
    }
    return sums;
  }

  /**
   * Pads with zeros, runs a fourth-order Butterworth high-pass forwards and backwards so that no
   * phase is shifted, integrates so many times, and takes the padding off.
   *
   * @param corner Hz
   */
  public static double[] highPassedIntegral(
      double[] signal, double rate, double corner, int integrations) {
    int pad = (int) Math.ceil(PADDING * rate / corner);
    double[] padded = new double[signal.length + 2 * pad];
    System.arraycopy(signal, 0, padded, pad, signal.length);
    Butterworth filter = new Butterworth();
    filter.highPass(ORDER, rate, Math.min(corner, rate / 4));
    for (int index = 0; index < padded.length; index++) {
      padded[index] = filter.filter(padded[index]);
    }
    filter.reset();
    for (int index = padded.length - 1; index >= 0; index--) {
      padded[index] = filter.filter(padded[index]);
    }
    for (int done = 0; done < integrations; done++) {
      padded = integral(padded, rate);
    }
    return Arrays.copyOfRange(padded, pad, pad + signal.length);
  }
}
