package org.isowatch.analytics.modes;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.analytics.spectra.Signals;
import org.jtransforms.fft.DoubleFFT_1D;

/** The spectral density matrix by Welch's method: Hann windows that overlap by half. */
final class CrossSpectra {
  /** Windows are up to this long, s, and at most this share of the record. */
  private static final double LONGEST_WINDOW = 100;

  private static final double WINDOW_SHARE = 0.4;

  final int window;
  final int averages;
  final double resolution;
  private final int channels;

  /** By pair of channels, the first no higher than the second, and then by bin. */
  private final double[][] real;

  private final double[][] imaginary;

  CrossSpectra(AmbientRecord record) {
    this.channels = record.samples().length;
    this.window =
        Integer.highestOneBit(
            (int) Math.min(LONGEST_WINDOW * record.rate(), WINDOW_SHARE * record.length()));
    this.averages = 2 * record.length() / window - 1;
    this.resolution = record.rate() / window;
    this.real = new double[channels * channels][];
    this.imaginary = new double[channels * channels][];
    for (int first = 0; first < channels; first++) {
      for (int second = first; second < channels; second++) {
        real[first * channels + second] = new double[window / 2];
        imaginary[first * channels + second] = new double[window / 2];
      }
    }
    DoubleFFT_1D transform = new DoubleFFT_1D(window);
    double[] hann = Signals.hann(window);
    double[][] re = new double[channels][window / 2];
    double[][] im = new double[channels][window / 2];
    double[] buffer = new double[window];
    for (int segment = 0; segment < averages; segment++) {
      for (int channel = 0; channel < channels; channel++) {
        double[] samples = record.samples()[channel];
        for (int index = 0; index < window; index++) {
          buffer[index] = hann[index] * samples[segment * window / 2 + index];
        }
        transform.realForward(buffer);
        for (int bin = 1; bin < window / 2; bin++) {
          re[channel][bin] = buffer[2 * bin];
          im[channel][bin] = buffer[2 * bin + 1];
        }
      }
      accumulate(re, im);
    }
  }

  private void accumulate(double[][] re, double[][] im) {
    for (int first = 0; first < channels; first++) {
      for (int second = first; second < channels; second++) {
        int pair = first * channels + second;
        addProduct(real[pair], re[first], re[second], im[first], im[second], 1);
        addProduct(imaginary[pair], im[first], re[second], re[first], im[second], -1);
      }
    }
  }

  private static void addProduct(
      double[] sum, double[] a, double[] b, double[] c, double[] d, double sign) {
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] += a[bin] * b[bin] + sign * c[bin] * d[bin];
    }
  }

  int bins() {
    return window / 2;
  }

  /** The real part, summed from one bin up to another. */
  RealMatrix sum(int from, int to) {
    RealMatrix sum = new Array2DRowRealMatrix(channels, channels);
    for (int first = 0; first < channels; first++) {
      for (int second = first; second < channels; second++) {
        double value = StatUtils.sum(real[first * channels + second], from, to - from);
        sum.setEntry(first, second, value);
        sum.setEntry(second, first, value);
      }
    }
    return sum;
  }

  /** The density between two weighted sums of the channels, packed as JTransforms takes it. */
  double[] between(double[] one, double[] other, int bins) {
    double[] packed = new double[2 * bins];
    for (int first = 0; first < channels; first++) {
      for (int second = first; second < channels; second++) {
        double forward = one[first] * other[second];
        double backward = first == second ? 0 : one[second] * other[first];
        double[] re = real[first * channels + second];
        double[] im = imaginary[first * channels + second];
        for (int bin = 1; bin < bins; bin++) {
          packed[2 * bin] += (forward + backward) * re[bin];
          packed[2 * bin + 1] += (forward - backward) * im[bin];
        }
      }
    }
    return packed;
  }

  /** What the window leaves of a covariance, at a lag given as a share of its length. */
  static double taperAt(double share) {
    return (1 - share) * (2 + Math.cos(2 * Math.PI * share)) / 3
        + Math.sin(2 * Math.PI * share) / (2 * Math.PI);
  }
}
