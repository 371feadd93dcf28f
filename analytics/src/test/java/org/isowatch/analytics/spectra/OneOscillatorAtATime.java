package org.isowatch.analytics.spectra;

import java.util.stream.DoubleStream;

/**
 * The plain loop that the bank is measured against: the two-state recurrence, one oscillator a
 * pass.
 */
final class OneOscillatorAtATime {
  private final double[] periods;
  private final double timeStep;
  private final Recurrence[] recurrences;
  final double[] peaks;
  final double[] energies;

  OneOscillatorAtATime(double[] periods, double damping, double timeStep) {
    this.periods = periods;
    this.timeStep = timeStep;
    this.recurrences =
        DoubleStream.of(periods)
            .mapToObj(period -> Recurrence.of(period, damping, timeStep))
            .toArray(Recurrence[]::new);
    this.peaks = new double[periods.length];
    this.energies = new double[periods.length];
  }

  void run(double[] motion) {
    double rate = 1 / timeStep;
    for (int index = 0; index < periods.length; index++) {
      Recurrence r = recurrences[index];
      double u = 0;
      double w = 0;
      double ground = 0;
      double peak = 0;
      double slopeSum = 0;
      for (double next : motion) {
        double nextU = r.uu() * u + r.uw() * w + (r.uStart() * ground + r.uEnd() * next);
        double nextW = r.wu() * u + r.ww() * w + (r.wStart() * ground + r.wEnd() * next);
        slopeSum += (next - ground) * rate * (nextW - w);
        peak = Math.max(peak, Math.abs(nextU));
        u = nextU;
        w = nextW;
        ground = next;
      }
      peaks[index] = peak;
      energies[index] =
          -ground * u
              - Math.pow(periods[index] / (2 * Math.PI), 2) * (ground * ground / 2 + slopeSum);
    }
  }
}
