package org.isowatch.core.design;

/** The horizontal spectrum that a building was designed for. */
public sealed interface DesignSpectrum permits ElasticSpectrum, TabulatedSpectrum {

  /** Spectral acceleration, m/s², for a period in seconds and a damping correction η. */
  double corrected(double period, double correction);

  /** Spectral acceleration at 5 % damping, m/s². */
  default double acceleration(double period) {
    return corrected(period, 1);
  }

  /** The longest period, s, at which the spectrum is defined. */
  double longestPeriod();

  /** Spectral displacement at 5 % damping, m (7.15). */
  default double displacement(double period) {
    return acceleration(period) * Math.pow(period / (2 * Math.PI), 2);
  }

  /** Spectral displacement, m, at a damping given as a fraction of critical. */
  default double displacement(double period, double damping) {
    return corrected(period, DampingCorrection.recommended(damping, period))
        * Math.pow(period / (2 * Math.PI), 2);
  }
}
