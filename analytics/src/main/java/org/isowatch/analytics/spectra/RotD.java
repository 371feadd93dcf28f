package org.isowatch.analytics.spectra;

import java.util.Arrays;
import org.isowatch.core.reading.RotatedSpectrum;

/** RotD50 and RotD100: each oscillator's peak in 180 directions, and their median and maximum. */
public final class RotD {
  private static final int DIRECTIONS = 180;
  private static final int COARSE_STRIDE = 37;
  private static final double[] COSINES = new double[DIRECTIONS];
  private static final double[] SINES = new double[DIRECTIONS];

  static {
    Arrays.setAll(COSINES, angle -> Math.cos(Math.toRadians(angle)));
    Arrays.setAll(SINES, angle -> Math.sin(Math.toRadians(angle)));
  }

  private RotD() {}

  /** For two components at right angles, in m/s², that start together. */
  public static RotatedSpectrum of(
      double[] first, double[] second, double rate, double[] periods, double damping) {
    double[] median = new double[periods.length];
    double[] largest = new double[periods.length];
    for (int index = 0; index < periods.length; index++) {
      double[] peaks = peaksByDirection(first, second, rate, periods[index], damping);
      Arrays.sort(peaks);
      double omegaSquared = Math.pow(2 * Math.PI / periods[index], 2);
      median[index] = omegaSquared * (peaks[DIRECTIONS / 2 - 1] + peaks[DIRECTIONS / 2]) / 2;
      largest[index] = omegaSquared * peaks[DIRECTIONS - 1];
    }
    return new RotatedSpectrum(damping, periods, median, largest);
  }

  private static double[] peaksByDirection(
      double[] first, double[] second, double rate, double period, double damping) {
    int substeps = Oscillators.substepsFor(period, rate);
    Recurrence step = Recurrence.of(period, damping, 1 / (rate * substeps));
    int length = Math.max(first.length, second.length) + (int) Math.ceil(period * rate);
    double[] xs = response(first, length, substeps, step);
    double[] ys = response(second, length, substeps, step);
    double[] peaks = new double[DIRECTIONS];
    double smallestPeak = 0;
    // A point nearer than the smallest peak can raise none. A coarse pass first makes that peak
    // large, so that the full one has few points to project.
    for (int stride : new int[] {COARSE_STRIDE, 1}) {
      for (int index = 0; index < xs.length; index += stride) {
        if (xs[index] * xs[index] + ys[index] * ys[index] > smallestPeak * smallestPeak) {
          smallestPeak = raise(peaks, xs[index], ys[index]);
        }
      }
    }
    return peaks;
  }

  /** An oscillator's displacement after each substep. */
  private static double[] response(double[] ground, int length, int substeps, Recurrence step) {
    double[] displacements = new double[length * substeps];
    double u = 0;
    double w = 0;
    double last = 0;
    for (int sample = 0, index = 0; sample < length; sample++) {
      for (int substep = 1; substep <= substeps; substep++) {
        double next = between(ground, sample, (double) substep / substeps);
        double moved = step.uu() * u + step.uw() * w + (step.uStart() * last + step.uEnd() * next);
        w = step.wu() * u + step.ww() * w + (step.wStart() * last + step.wEnd() * next);
        u = moved;
        last = next;
        displacements[index++] = u;
      }
    }
    return displacements;
  }

  /** Raises each direction's peak to the point's projection, and returns the smallest peak. */
  private static double raise(double[] peaks, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int angle = 0; angle < DIRECTIONS; angle++) {
      peaks[angle] = Math.max(peaks[angle], Math.abs(x * COSINES[angle] + y * SINES[angle]));
    }
    for (double peak : peaks) {
      if (peak < least) {
        least = peak;
      }
    }
    return least;
  }

  private static double between(double[] samples, int index, double share) {
    double before = index > 0 && index <= samples.length ? samples[index - 1] : 0;
    double after = index < samples.length ? samples[index] : 0;
    return before + share * (after - before);
  }
}
