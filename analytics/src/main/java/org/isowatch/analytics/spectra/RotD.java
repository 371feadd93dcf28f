package org.isowatch.analytics.spectra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isowatch.core.reading.RotatedSpectrum;

/** RotD50 and RotD100: each oscillator's peak in 180 directions, and their median and maximum. */
public final class RotD {
  private static final int DIRECTIONS = 180;
  private static final double[] COSINES =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(angle -> Math.cos(Math.toRadians(angle)))
          .toArray();
  private static final double[] SINES =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(angle -> Math.sin(Math.toRadians(angle)))
          .toArray();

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
    OscillatorBank alongFirst =
        new OscillatorBank(new double[] {period}, damping, 1 / (rate * substeps));
    OscillatorBank alongSecond =
        new OscillatorBank(new double[] {period}, damping, 1 / (rate * substeps));
    double[] peaks = new double[DIRECTIONS];
    double smallestPeak = 0;
    int length = Math.max(first.length, second.length) + (int) Math.ceil(period * rate);
    for (int sample = 0; sample < length; sample++) {
      for (int substep = 1; substep <= substeps; substep++) {
        alongFirst.step(between(first, sample, (double) substep / substeps));
        alongSecond.step(between(second, sample, (double) substep / substeps));
        double x = alongFirst.displacement(0);
        double y = alongSecond.displacement(0);
        // A point nearer than the smallest peak can raise none.
        if (x * x + y * y > smallestPeak * smallestPeak) {
          smallestPeak = raise(peaks, x, y);
        }
      }
    }
    return peaks;
  }

  /** Raises each direction's peak to the point's projection, and returns the smallest peak. */
  private static double raise(double[] peaks, double x, double y) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int angle = 0; angle < DIRECTIONS; angle++) {
      peaks[angle] = Math.max(peaks[angle], Math.abs(x * COSINES[angle] + y * SINES[angle]));
      smallest = Math.min(smallest, peaks[angle]);
    }
    return smallest;
  }

  private static double between(double[] samples, int index, double share) {
    double before = index > 0 && index <= samples.length ? samples[index - 1] : 0;
    double after = index < samples.length ? samples[index] : 0;
    return before + share * (after - before);
  }
}
