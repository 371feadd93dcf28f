package org.isowatch.dashboard.report;

import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.Dashpot;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.design.Stiffening;

/** One steady harmonic cycle of a law per unit mass, at its effective period, for drawing. */
record SpecifiedLoop(double[] displacement, double[] force) {
  private static final int STEPS = 160;

  static SpecifiedLoop of(ForceLaw law, double peak) {
    double[] displacement = new double[STEPS + 1];
    double[] force = new double[STEPS + 1];
    double frequency = Math.sqrt(law.effectiveStiffness(peak));
    for (int step = 0; step <= STEPS; step++) {
      double phase = 2 * Math.PI * step / STEPS;
      double at = peak * Math.cos(phase);
      int lastTurn = step <= STEPS / 2 ? 1 : -1;
      displacement[step] = at;
      force[step] = lastTurn * unloading(law.main(), peak, lastTurn * at);
      for (BilinearLaw loop : law.loops()) {
        force[step] += lastTurn * unloading(loop, peak, lastTurn * at);
      }
      for (Stiffening stiffening : law.stiffenings()) {
        force[step] += stiffening.secantStiffness(Math.abs(at)) * at;
      }
      for (Dashpot dashpot : law.dashpots()) {
        force[step] += dashpot.force(-frequency * peak * Math.sin(phase));
      }
    }
    return new SpecifiedLoop(displacement, force);
  }

  /** The force on the way back from the positive peak. */
  private static double unloading(BilinearLaw law, double peak, double at) {
    double atPeak = Math.min(1, peak / law.yieldDisplacement());
    double share = Math.max(-1, atPeak - (peak - at) / law.yieldDisplacement());
    return law.postYieldStiffness() * at + law.strength() * share;
  }
}
