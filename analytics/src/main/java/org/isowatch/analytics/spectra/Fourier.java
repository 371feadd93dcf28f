package org.isowatch.analytics.spectra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isowatch.core.reading.FourierSpectrum;
import org.jtransforms.fft.DoubleFFT_1D;

/** The Fourier amplitude spectrum of a whole record, from 0.1 Hz up to 25 Hz or half the rate. */
public final class Fourier {
  private static final int BANDS = 120;
  private static final double LOWEST = 0.1;
  private static final double HIGHEST = 25;

  /** Zeros make the record this long, s, so that even the lowest band holds a frequency. */
  private static final double SHORTEST_RECORD = 256;

  private Fourier() {}

  public static FourierSpectrum of(double[] acceleration, double rate) {
    int length =
        Integer.highestOneBit(
            2 * (int) Math.max(acceleration.length, SHORTEST_RECORD * rate + 4) - 1);
    double[] transform = Arrays.copyOf(acceleration, length);
    new DoubleFFT_1D(length).realForward(transform);
    double ratio = Math.pow(HIGHEST / LOWEST, 1.0 / BANDS);
    double[] centres =
        IntStream.range(0, BANDS)
            .mapToDouble(band -> LOWEST * Math.pow(ratio, band + 0.5))
            .filter(centre -> centre * ratio < rate / 2)
            .toArray();
    double[] amplitudes = new double[centres.length];
    for (int band = 0; band < centres.length; band++) {
      int from = (int) Math.ceil(centres[band] / Math.sqrt(ratio) * length / rate);
      int to = (int) Math.ceil(centres[band] * Math.sqrt(ratio) * length / rate);
      double power = Arrays.stream(transform, 2 * from, 2 * to).map(part -> part * part).sum();
      amplitudes[band] = Math.sqrt(power / (to - from)) / rate;
    }
    return new FourierSpectrum(centres, amplitudes);
  }
}
