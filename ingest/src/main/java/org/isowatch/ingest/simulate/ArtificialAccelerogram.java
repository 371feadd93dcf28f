package org.isowatch.ingest.simulate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.design.DesignSpectrum;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Seeded random motion whose 5 % response spectrum follows a design spectrum. Noise under an
 * envelope is scaled, frequency by frequency, by the ratio of the target to its own spectrum, again
 * and again.
 */
public final class ArtificialAccelerogram {
  private static final double RATE = 100;
  private static final double DURATION = 30;
  private static final int LENGTH = (int) (RATE * DURATION);
  private static final int TRANSFORM_LENGTH = 8192;
  private static final int ITERATIONS = 20;
  private static final double DAMPING = 0.05;
  private static final int CONTROL_POINTS = 90;
  private static final double LOWEST_FREQUENCY = 0.125;
  private static final double HIGHEST_FREQUENCY = 25;

  /** The control points' periods, longest first, in runs that take the same substeps. */
  private static final List<double[]> PERIODS_BY_SUBSTEPS =
      IntStream.range(0, CONTROL_POINTS)
          .mapToObj(ArtificialAccelerogram::periodAt)
          .collect(groupingBy(ArtificialAccelerogram::substepsFor, TreeMap::new, toList()))
          .values()
          .stream()
          .map(periods -> periods.stream().mapToDouble(Double::doubleValue).toArray())
          .toList();

  private final DesignSpectrum target;
  private final DoubleFFT_1D transform = new DoubleFFT_1D(TRANSFORM_LENGTH);

  private ArtificialAccelerogram(DesignSpectrum target) {
    this.target = target;
  }

  /** Thirty seconds in two independent components, each fitted to the spectrum. */
  public static GroundMotion fittedTo(DesignSpectrum target, long seed) {
    ArtificialAccelerogram maker = new ArtificialAccelerogram(target);
    Random random = new Random(seed);
    return GroundMotion.of(maker.component(random), maker.component(random), RATE);
  }

  private double[] component(Random random) {
    double[] motion = new double[LENGTH];
    Arrays.setAll(motion, index -> random.nextGaussian() * envelope(index / RATE));
    double[] best = motion;
    double leastMisfit = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] ratios = ratiosToTarget(motion);
      double misfit = DoubleStream.of(ratios).map(ratio -> Math.pow(Math.log(ratio), 2)).sum();
      if (misfit < leastMisfit) {
        leastMisfit = misfit;
        best = motion;
      }
      motion = broughtToRest(filtered(motion, ratios));
    }
    return best;
  }

  /** A rise of 3 s, 12 s of strong motion, then exponential decay. */
  private static double envelope(double time) {
    return time < 3 ? Math.pow(time / 3, 2) : Math.exp(-0.2 * Math.max(0, time - 15));
  }

  private static double periodAt(int point) {
    double share = point / (CONTROL_POINTS - 1.0);
    return 1 / (LOWEST_FREQUENCY * Math.pow(HIGHEST_FREQUENCY / LOWEST_FREQUENCY, share));
  }

  /** For at least twenty steps in a period. */
  private static int substepsFor(double period) {
    return (int) Math.ceil(20 / (period * RATE));
  }

  private double[] ratiosToTarget(double[] motion) {
    double[] peaks =
        PERIODS_BY_SUBSTEPS.stream()
            .flatMapToDouble(periods -> DoubleStream.of(peakDisplacements(motion, periods)))
            .toArray();
    // Beyond the spectrum's last period the displacement stays level.
    return IntStream.range(0, CONTROL_POINTS)
        .mapToDouble(
            point ->
                target.displacement(Math.min(periodAt(point), target.longestPeriod()))
                    / peaks[point])
        .toArray();
  }

  /**
   * By central differences, for periods that take the same substeps. The oscillators advance side
   * by side, which is several times faster than one by one, where each step waits for the last.
   */
  private static double[] peakDisplacements(double[] motion, double[] periods) {
    int substeps = substepsFor(periods[0]);
    double step = 1 / (RATE * substeps);
    double[] omegas = DoubleStream.of(periods).map(period -> 2 * Math.PI / period).toArray();
    double[] displacements = new double[periods.length];
    double[] velocities = new double[periods.length];
    double[] peaks = new double[periods.length];
    for (int index = 1; index < motion.length; index++) {
      for (int substep = 0; substep < substeps; substep++) {
        double ground =
            motion[index - 1] + (motion[index] - motion[index - 1]) * substep / substeps;
        for (int each = 0; each < omegas.length; each++) {
          double omega = omegas[each];
          double velocity = velocities[each];
          double displacement = displacements[each];
          velocity -=
              step * (ground + 2 * DAMPING * omega * velocity + omega * omega * displacement);
          displacement += step * velocity;
          velocities[each] = velocity;
          displacements[each] = displacement;
          if (Math.abs(displacement) > peaks[each]) {
            peaks[each] = Math.abs(displacement);
          }
        }
      }
    }
    return peaks;
  }

  private double[] filtered(double[] motion, double[] ratios) {
    double[] spectrum = Arrays.copyOf(motion, TRANSFORM_LENGTH);
    transform.realForward(spectrum);
    for (int index = 0; index < TRANSFORM_LENGTH; index++) {
      int bin = index == 1 ? TRANSFORM_LENGTH / 2 : index / 2;
      spectrum[index] *= gain(bin * RATE / TRANSFORM_LENGTH, ratios);
    }
    transform.realInverse(spectrum, true);
    double[] result = new double[LENGTH];
    Arrays.setAll(
        result, index -> spectrum[index] * Math.min(1, Math.min(index, LENGTH - 1 - index) / RATE));
    return result;
  }

  /** Between the control points, their ratios; outside them, a steady loss. */
  private static double gain(double frequency, double[] ratios) {
    if (frequency <= LOWEST_FREQUENCY) {
      return ratios[0] * Math.sqrt(frequency / LOWEST_FREQUENCY);
    }
    if (frequency >= HIGHEST_FREQUENCY) {
      return ratios[CONTROL_POINTS - 1] * HIGHEST_FREQUENCY / frequency;
    }
    double position =
        (CONTROL_POINTS - 1)
            * Math.log(frequency / LOWEST_FREQUENCY)
            / Math.log(HIGHEST_FREQUENCY / LOWEST_FREQUENCY);
    int point = (int) position;
    return ratios[point] + (position - point) * (ratios[point + 1] - ratios[point]);
  }

  /** Subtracts a half sine and a full one, sized so that velocity and displacement end at zero. */
  private static double[] broughtToRest(double[] motion) {
    double velocity = 0;
    double moment = 0;
    for (int index = 0; index < LENGTH; index++) {
      velocity += motion[index] / RATE;
      moment += motion[index] * (DURATION / 2 - index / RATE) / RATE;
    }
    double half = velocity * Math.PI / (2 * DURATION);
    double full = moment * 2 * Math.PI / (DURATION * DURATION);
    double[] result = new double[LENGTH];
    for (int index = 0; index < LENGTH; index++) {
      double halfSine = half * Math.sin(Math.PI * index / LENGTH);
      result[index] = motion[index] - halfSine - full * Math.sin(2 * Math.PI * index / LENGTH);
    }
    return result;
  }
}
