package org.isowatch.core.bearingtest;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a bearing changed between two tests at like amplitudes. A change of 0.1 is a tenth more. */
public record StepChange(
    @JsonProperty("amplitude_m") double amplitude,
    AmplitudeStep earlier,
    double stiffnessChange,
    double dampingChange,
    double strengthChange,
    double postYieldStiffnessChange) {

  /**
   * Under this share of its scale, a value is nil but for noise, and a ratio to it means nothing.
   */
  private static final double NIL = 0.005;

  static StepChange between(AmplitudeStep earlier, AmplitudeStep later) {
    double stiffness = Math.abs(earlier.stiffness());
    return new StepChange(
        later.amplitude(),
        earlier,
        change(earlier.stiffness(), later.stiffness(), earlier.strength() / earlier.amplitude()),
        change(earlier.damping(), later.damping(), 1),
        change(earlier.strength(), later.strength(), stiffness * earlier.amplitude()),
        change(earlier.postYieldStiffness(), later.postYieldStiffness(), stiffness));
  }

  private static double change(double before, double after, double scale) {
    return before > NIL * Math.abs(scale) ? after / before - 1 : Double.NaN;
  }
}
