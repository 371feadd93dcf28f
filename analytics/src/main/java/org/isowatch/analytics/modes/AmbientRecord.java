package org.isowatch.analytics.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/**
 * Channels on one grid of 25 to 50 Hz or so, without their means. A hole or a calibration is zeros.
 *
 * @param samples by channel
 */
record AmbientRecord(List<String> channels, double rate, double[][] samples) {
  /** Faster channels are decimated to no less than this, Hz; buildings' modes lie well below. */
  private static final double ENOUGH_RATE = 50;

  /** Half the length of the low-pass, in samples of the result. */
  private static final int HALF_TAPS = 6;

  /** A channel must cover this share of the record. */
  private static final double COVERED = 0.8;

  /** Samples beyond so many times a channel's usual size are clipped, lest bursts dominate. */
  private static final double OUTLYING = 6;

  private static final long MOST_VALUES = 50_000_000;

  static AmbientRecord of(Recording recording, Consumer<String> notes) {
    double slowest = recording.traces().stream().mapToDouble(Trace::rate).min().orElseThrow();
    double rate = slowest / Math.max(1, Math.floor(slowest / ENOUGH_RATE + 1e-3));
    Map<String, List<Trace>> byChannel =
        recording.traces().stream()
            .collect(
                Collectors.groupingBy(Trace::channel, LinkedHashMap::new, Collectors.toList()));
    double rows = Nanos.toSeconds(recording.end() - recording.start()) * rate;
    if (rows * byChannel.size() > MOST_VALUES) {
      throw new InputException(
          "the record spans %s hours, too long to take as one. An hour is enough."
              .formatted(Decimals.format(rows / rate / 3600, 3)));
    }
    List<String> channels = new ArrayList<>();
    List<double[]> samples = new ArrayList<>();
    for (String channel : byChannel.keySet()) {
      double[] grid = new double[(int) Math.round(rows)];
      int filled = 0;
      List<Trace> measured =
          byChannel.get(channel).stream().filter(trace -> !trace.flags().calibration()).toList();
      for (Trace trace : Segments.withoutFlags(measured)) {
        filled += resample(trace, recording.start(), rate, grid);
      }
      if (filled < COVERED * grid.length) {
        notes.accept("Channel " + channel + " is left out, as it covers too little of the record.");
      } else if (!detrendAndClip(grid)) {
        notes.accept("Channel " + channel + " is left out, as it does not move.");
      } else {
        channels.add(channel);
        samples.add(grid);
      }
    }
    return new AmbientRecord(channels, rate, samples.toArray(double[][]::new));
  }

  /** By a Hann-windowed sinc, at the true times; returns the number of rows that it filled. */
  private static int resample(Trace trace, long origin, double rate, double[] grid) {
    double ratio = trace.rate() / rate;
    double offset = Nanos.toSeconds(origin - trace.start()) * trace.rate();
    int half = (int) Math.ceil(HALF_TAPS * ratio);
    double[] values = trace.samples();
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    double[] taps = {};
    double tapsFraction = Double.NaN;
    int filled = 0;
    for (int row = (int) Math.max(0, Math.ceil((half - offset) / ratio));
        row < grid.length;
        row++) {
      double position = offset + row * ratio;
      int centre = (int) Math.round(position);
      if (centre + half >= values.length) {
        break;
      }
      if (!(Math.abs(position - centre - tapsFraction) < 0.01)) {
        tapsFraction = position - centre;
        taps = taps(half, ratio, tapsFraction);
      }
      double sum = 0;
      for (int tap = 0; tap < taps.length; tap++) {
        sum += taps[tap] * (values[centre - half + tap] - mean);
      }
      grid[row] = sum;
      filled++;
    }
    return filled;
  }

  private static double[] taps(int half, double ratio, double fraction) {
    double[] taps = new double[2 * half + 1];
    for (int tap = -half; tap <= half; tap++) {
      double angle = Math.PI * (tap - fraction) / ratio;
      double window = Math.pow(Math.cos(Math.PI / 2 * (tap - fraction) / (half + 1)), 2);
      taps[tap + half] = (angle == 0 ? 1 : Math.sin(angle) / angle) * window;
    }
    double sum = DoubleStream.of(taps).sum();
    return DoubleStream.of(taps).map(tap -> tap / sum).toArray();
  }

  /** Takes out slow drift and cuts back outliers; false if the channel is constant. */
  private static boolean detrendAndClip(double[] grid) {
    double drift = grid[Math.min(grid.length - 1, HALF_TAPS + 1)];
    for (int row = 0; row < grid.length; row++) {
      if (grid[row] != 0) {
        drift += (grid[row] - drift) / 1000;
        grid[row] -= drift;
      }
    }
    int stride = Math.max(1, grid.length / 5000);
    double[] sizes = new double[grid.length / stride];
    Arrays.setAll(sizes, index -> Math.abs(grid[index * stride]));
    // Two thirds of a Gaussian's values lie within one standard deviation.
    double bound = OUTLYING * StatUtils.percentile(sizes, 68);
    for (int row = 0; row < grid.length; row++) {
      grid[row] = Math.max(-bound, Math.min(bound, grid[row]));
    }
    return bound > 1e-14;
  }

  int length() {
    return samples[0].length;
  }

  double seconds() {
    return length() / rate;
  }
}
