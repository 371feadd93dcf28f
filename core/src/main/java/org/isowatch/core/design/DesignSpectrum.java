package org.isowatch.core.design;

/** The horizontal spectrum that a building was designed for. */
public sealed interface DesignSpectrum permits ElasticSpectrum, TabulatedSpectrum {

  /** Spectral acceleration at 5 % damping, m/s², for a period in seconds. */
  double acceleration(double period);

  /** The longest period, s, at which the spectrum is defined. */
  double longestPeriod();

  /** Spectral displacement at 5 % damping, m (7.15). */
  default double displacement(double period) {
    return acceleration(period) * Math.pow(period / (2 * Math.PI), 2);
  }
}
