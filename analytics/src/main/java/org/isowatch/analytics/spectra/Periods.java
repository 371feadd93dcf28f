package org.isowatch.analytics.spectra;

import java.util.stream.IntStream;

/** The periods at which spectra are computed unless others are asked for. */
public final class Periods {
  private static final int COUNT = 100;
  private static final double SHORTEST = 0.05;
  private static final double LONGEST = 10;

  private Periods() {}

  /** A hundred periods from 0.05 to 10 s, evenly spaced on a logarithmic scale. */
  public static double[] standard() {
    return IntStream.range(0, COUNT)
        .mapToDouble(index -> SHORTEST * Math.pow(LONGEST / SHORTEST, index / (COUNT - 1.0)))
        .map(period -> Math.ceil(period * 1e4 - 1e-6) / 1e4)
        .toArray();
  }
}
