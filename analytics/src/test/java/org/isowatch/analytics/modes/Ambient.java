package org.isowatch.analytics.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/**
 * Simulated ambient vibration of known modes: each is an oscillator stirred by its own white noise.
 */
final class Ambient {
  private Ambient() {}

  /**
   * The modes each have a root mean square of 1; channel i of n has the shape sin((2m+1)·π·i/2n).
   */
  static Recording of(
      double[] frequencies,
      double damping,
      int channels,
      double rate,
      double seconds,
      double noise,
      long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int length = (int) (rate * seconds);
    double[][] samples = new double[channels][length];
    for (int mode = 0; mode < frequencies.length; mode++) {
      double omega = 2 * Math.PI * frequencies[mode] / rate;
      double decay = Math.exp(-damping * omega);
      double cosine = decay * Math.cos(omega * Math.sqrt(1 - damping * damping));
      double sine = decay * Math.sin(omega * Math.sqrt(1 - damping * damping));
      double[] shape = shape(mode, channels);
      double real = 0;
      double imaginary = 0;
      for (int index = 0; index < length; index++) {
        double next =
            cosine * real
                - sine * imaginary
                + Math.sqrt(2 * (1 - decay * decay)) * random.nextGaussian();
        imaginary = sine * real + cosine * imaginary;
        real = next;
        for (int channel = 0; channel < channels; channel++) {
          samples[channel][index] += shape[channel] * real;
        }
      }
    }
    List<Trace> traces = new ArrayList<>();
    for (double[] channel : samples) {
      Arrays.setAll(channel, index -> 40 + channel[index] + noise * random.nextGaussian());
      traces.add(new Trace("C" + traces.size(), 0, rate, channel, null));
    }
    return Recording.simulated(traces).undated();
  }

  static double[] shape(int mode, int channels) {
    return IntStream.rangeClosed(1, channels)
        .mapToDouble(channel -> Math.sin((2 * mode + 1) * Math.PI * channel / (2 * channels)))
        .toArray();
  }
}
