package org.isowatch.analytics.bearingtest;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Statistics of a rig's samples, and values between them. */
final class Samples {

  private static final double[] SIXTH_DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};

  /** The median size of that difference in white noise of unit deviation: 0.6745 √924. */
  private static final double MEDIAN_OF_UNIT_NOISE = 20.5;

  private Samples() {}

  /** The standard deviation of white noise, from a difference that smooth motion hardly enters. */
  static double noiseOf(double[] values) {
    double[] sizes = new double[Math.max(0, values.length - SIXTH_DIFFERENCE.length + 1)];
    for (int index = 0; index < sizes.length; index++) {
      double sum = 0;
      for (int term = 0; term < SIXTH_DIFFERENCE.length; term++) {
        sum += SIXTH_DIFFERENCE[term] * values[index + term];
      }
      sizes[index] = Math.abs(sum);
    }
    return sizes.length == 0 ? 0 : median(sizes) / MEDIAN_OF_UNIT_NOISE;
  }

  static double median(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double rangeOf(double[] values) {
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    return values.length == 0 ? 0 : all.getMax() - all.getMin();
  }

  /** The value at a fractional index. */
  static double at(double[] values, double place) {
    int before = (int) place;
    return before == place
        ? values[before]
        : values[before] + (place - before) * (values[before + 1] - values[before]);
  }

  /** The values at two fractional indices, and all between. */
  static double[] between(double[] values, double from, double to) {
    DoubleStream.Builder part = DoubleStream.builder().add(at(values, from));
    IntStream.range((int) from + 1, (int) Math.ceil(to)).forEach(index -> part.add(values[index]));
    return part.add(at(values, to)).build().toArray();
  }
}
