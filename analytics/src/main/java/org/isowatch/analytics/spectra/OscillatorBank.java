package org.isowatch.analytics.spectra;

import java.util.List;

/**
 * Linear oscillators that share one ground motion and one time step.
 *
 * <p>Each coefficient is an array and each loop runs across the oscillators, so that the JIT
 * compiler turns it into vector instructions. It does so only for short loop bodies: do not merge
 * the loops in {@link #step} without running the benchmark. To keep them short, w is eliminated
 * from the {@link Recurrence}, and each displacement follows from the two before it.
 *
 * <p>Input energy is exact for the piecewise-linear motion. Integrating −∫ a·u̇ dt by parts and
 * using the equation of motion gives −a·u − (a²/2 + Σ s·Δw)/ω², where s is the slope of a. Summed
 * by parts, Σ s·Δw is Σ bend·w, where the bend is the fall in slope; and w is linear in a step's
 * two displacements and two accelerations, so it is their sums that are kept.
 */
final class OscillatorBank {
  private final double[] periods;
  private final double timeStep;
  private final List<Recurrence> recurrences;
  private final double[] perLast;
  private final double[] perOlder;
  private final double[] perNextGround;
  private final double[] perLastGround;
  private final double[] perOlderGround;
  private final double[] peak;
  private final double[] bentStarts;
  private final double[] bentEnds;
  private double bentGroundStarts;
  private double bentGroundEnds;
  private double[] u;
  private double[] previousU;
  private double ground;
  private double previousGround;

  OscillatorBank(double[] periods, double damping, double timeStep) {
    this(StepCoefficients.of(periods, damping, timeStep));
  }

  OscillatorBank(StepCoefficients coefficients) {
    periods = coefficients.periods();
    timeStep = coefficients.timeStep();
    recurrences = coefficients.recurrences();
    perLast = coefficients.perLast();
    perOlder = coefficients.perOlder();
    perNextGround = coefficients.perNextGround();
    perLastGround = coefficients.perLastGround();
    perOlderGround = coefficients.perOlderGround();
    u = new double[periods.length];
    previousU = new double[periods.length];
    peak = new double[periods.length];
    bentStarts = new double[periods.length];
    bentEnds = new double[periods.length];
  }

  /** Moves on by one step, at the end of which the ground acceleration is the given one. */
  void step(double next) {
    double last = ground;
    double older = previousGround;
    double bend = (2 * last - older - next) / timeStep;
    double[] before = u;
    // The new displacements are written over the older ones.
    double[] after = previousU;
    for (int i = 0; i < after.length; i++) {
      after[i] =
          perLast[i] * before[i]
              + perOlder[i] * after[i]
              + perNextGround[i] * next
              + perLastGround[i] * last
              + perOlderGround[i] * older;
    }
    for (int i = 0; i < after.length; i++) {
      double displacement = after[i];
      bentStarts[i] += bend * before[i];
      bentEnds[i] += bend * displacement;
      peak[i] = Math.max(peak[i], Math.abs(displacement));
    }
    bentGroundStarts += bend * last;
    bentGroundEnds += bend * next;
    u = after;
    previousU = before;
    ground = next;
    previousGround = last;
  }

  /** Relative displacement now, m. */
  double displacement(int oscillator) {
    return u[oscillator];
  }

  double peakDisplacement(int oscillator) {
    return peak[oscillator];
  }

  /** Relative input energy per unit mass so far, J/kg. */
  double inputEnergy(int oscillator) {
    Recurrence step = recurrences.get(oscillator);
    double previousW = step.startingW(previousU[oscillator], u[oscillator], previousGround, ground);
    double w =
        step.wu() * previousU[oscillator]
            + step.ww() * previousW
            + step.wStart() * previousGround
            + step.wEnd() * ground;
    double slopeSum =
        step.startingW(
                bentStarts[oscillator], bentEnds[oscillator], bentGroundStarts, bentGroundEnds)
            + (ground - previousGround) / timeStep * w;
    double flexibility = Math.pow(periods[oscillator] / (2 * Math.PI), 2);
    return -ground * u[oscillator] - flexibility * (ground * ground / 2 + slopeSum);
  }
}
