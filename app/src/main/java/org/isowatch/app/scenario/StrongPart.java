package org.isowatch.app.scenario;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isowatch.analytics.assessment.RecordedGround;
import org.isowatch.ingest.simulate.GroundMotion;

/**
 * The part of a recorded ground motion that is worth running a model through.
 *
 * @param from seconds from the start of the assessment
 */
record StrongPart(GroundMotion motion, double from, double to) {
  /** This share of the Arias intensity is left out at each end, less the margins. */
  private static final double NEGLIGIBLE = 5e-4;

  private static final double SECONDS_BEFORE = 3;
  private static final double SECONDS_AFTER = 10;

  /** Of a longer motion, the stretch of so many seconds with the most intensity is taken. */
  private static final double LONGEST = 180;

  static StrongPart of(RecordedGround ground) {
    double[] x = ground.x();
    double[] y = ground.y();
    double rate = ground.rate();
    double[] intensity = new double[x.length + 1];
    for (int row = 0; row < x.length; row++) {
      intensity[row + 1] = intensity[row] + x[row] * x[row] + y[row] * y[row];
    }
    int first = Math.max(0, rowReaching(intensity, NEGLIGIBLE) - (int) (SECONDS_BEFORE * rate));
    int end =
        Math.min(x.length, rowReaching(intensity, 1 - NEGLIGIBLE) + (int) (SECONDS_AFTER * rate));
    int length = Math.min(end - first, (int) (LONGEST * rate));
    int best = first;
    for (int row = first; row + length <= end; row++) {
      if (intensity[row + length] - intensity[row] > intensity[best + length] - intensity[best]) {
        best = row;
      }
    }
    return new StrongPart(
        GroundMotion.of(
            Arrays.copyOfRange(x, best, best + length),
            Arrays.copyOfRange(y, best, best + length),
            rate),
        best / rate,
        (best + length) / rate);
  }

  private static int rowReaching(double[] intensity, double share) {
    double level = share * intensity[intensity.length - 1];
    return IntStream.range(0, intensity.length)
        .filter(row -> intensity[row] >= level)
        .findFirst()
        .orElseThrow();
  }
}
