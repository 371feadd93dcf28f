package org.isowatch.analytics.spectra;

/**
 * One exact step of ü + 2ξω·u̇ + ω²·u = −a(t) for a(t) linear within the step (Nigam and Jennings,
 * 1969). The state is u and w = u̇ + 2ξω·u, because w gives the input energy in closed form:
 *
 * <pre>
 * u' = uu·u + uw·w + uStart·a + uEnd·a'
 * w' = wu·u + ww·w + wStart·a + wEnd·a'
 * </pre>
 */
record Recurrence(
    double uu,
    double uw,
    double uStart,
    double uEnd,
    double wu,
    double ww,
    double wStart,
    double wEnd) {

  static Recurrence of(double period, double damping, double step) {
    double omega = 2 * Math.PI / period;
    double drag = 2 * damping * omega;
    double damped = omega * Math.sqrt(1 - damping * damping);
    double decay = Math.exp(-damping * omega * step);
    double cosine = decay * Math.cos(damped * step);
    double sine = decay * Math.sin(damped * step) / damped;
    double uu = cosine - damping * omega * sine;
    double uw = sine;
    double wu = -omega * omega * sine;
    double ww = cosine + damping * omega * sine;
    // The load a + s·t alone is met by u = −(a + s·t)/ω² + drag·s/ω⁴; what is left vibrates freely.
    double flexibility = 1 / (omega * omega);
    double uPerLoad = -flexibility;
    double wPerLoad = -drag * flexibility;
    double uPerRise = drag * flexibility * flexibility / step;
    double wPerRise = (drag * drag * flexibility - 1) * flexibility / step;
    double uFromRise = (1 - uu) * uPerRise - uw * wPerRise;
    double wFromRise = (1 - ww) * wPerRise - wu * uPerRise;
    return new Recurrence(
        uu,
        uw,
        -uu * uPerLoad - uw * wPerLoad - uFromRise,
        uPerLoad + uFromRise,
        wu,
        ww,
        -wu * uPerLoad - ww * wPerLoad - wFromRise,
        wPerLoad + wFromRise);
  }

  /** The w at the start of a step, from u and a at both its ends. */
  double startingW(double u, double nextU, double ground, double nextGround) {
    return (nextU - uu * u - uStart * ground - uEnd * nextGround) / uw;
  }
}
