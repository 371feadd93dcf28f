package org.isowatch.analytics.spectra;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Linear oscillators that share one ground motion and one time step.
 *
 * <p>Each coefficient is an array and each loop runs across the oscillators, so that the JIT
 * compiler turns it into vector instructions. It does so only for short loop bodies: do not merge
 * the loops in {@link #step} without running the benchmark.
 *
 * <p>Input energy is exact for the piecewise-linear motion. Integrating −∫ a·u̇ dt by parts and
 * using the equation of motion gives −a·u − (a²/2 + Σ s·Δw)/ω², where s is the slope of a.
 */
final class OscillatorBank {
  private final double[] periods;
  private final double timeStep;
  private final double[] uu;
  private final double[] uw;
  private final double[] uStart;
  private final double[] uEnd;
  private final double[] wu;
  private final double[] ww;
  private final double[] wStart;
  private final double[] wEnd;
  private final double[] w;
  private final double[] peak;

  /** Σ s·Δw summed by parts: each w times the change of slope that follows it. */
  private final double[] bendSum;

  private double[] u;
  private double[] previousU;
  private double ground;
  private double slope;

  OscillatorBank(double[] periods, double damping, double timeStep) {
    this.periods = periods;
    this.timeStep = timeStep;
    List<Recurrence> all =
        DoubleStream.of(periods)
            .mapToObj(period -> Recurrence.of(period, damping, timeStep))
            .toList();
    uu = all.stream().mapToDouble(Recurrence::uu).toArray();
    uw = all.stream().mapToDouble(Recurrence::uw).toArray();
    uStart = all.stream().mapToDouble(Recurrence::uStart).toArray();
    uEnd = all.stream().mapToDouble(Recurrence::uEnd).toArray();
    wu = all.stream().mapToDouble(Recurrence::wu).toArray();
    ww = all.stream().mapToDouble(Recurrence::ww).toArray();
    wStart = all.stream().mapToDouble(Recurrence::wStart).toArray();
    wEnd = all.stream().mapToDouble(Recurrence::wEnd).toArray();
    u = new double[periods.length];
    previousU = new double[periods.length];
    w = new double[periods.length];
    peak = new double[periods.length];
    bendSum = new double[periods.length];
  }

  /** Moves on by one step, at the end of which the ground acceleration is the given one. */
  void step(double next) {
    double start = ground;
    double nextSlope = (next - start) / timeStep;
    double bend = slope - nextSlope;
    double[] before = u;
    double[] after = previousU;
    int count = after.length;
    for (int i = 0; i < count; i++) {
      after[i] = uu[i] * before[i] + uw[i] * w[i] + uStart[i] * start + uEnd[i] * next;
    }
    for (int i = 0; i < count; i++) {
      bendSum[i] += bend * w[i];
      peak[i] = Math.max(peak[i], Math.abs(after[i]));
    }
    for (int i = 0; i < count; i++) {
      w[i] = wu[i] * before[i] + ww[i] * w[i] + wStart[i] * start + wEnd[i] * next;
    }
    u = after;
    previousU = before;
    ground = next;
    slope = nextSlope;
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
    double flexibility = Math.pow(periods[oscillator] / (2 * Math.PI), 2);
    double slopeSum = bendSum[oscillator] + slope * w[oscillator];
    return -ground * u[oscillator] - flexibility * (ground * ground / 2 + slopeSum);
  }
}
