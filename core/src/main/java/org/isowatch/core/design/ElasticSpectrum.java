package org.isowatch.core.design;

/**
 * The elastic spectrum, formulas (7.7) to (7.9).
 *
 * @param groundAcceleration ag · S, times any further factor such as that for height, m/s²
 */
public record ElasticSpectrum(double groundAcceleration, Soil soil) implements DesignSpectrum {
  private static final double AMPLIFICATION = 2.5;

  @Override
  public double corrected(double period, double correction) {
    if (period < soil.plateauStart) {
      // (7.7) prints T/TC, which would leave a jump at TB.
      return groundAcceleration
          * (1 + period / soil.plateauStart * (AMPLIFICATION * correction - 1));
    }
    return AMPLIFICATION * correction * groundAcceleration * Math.min(1, soil.plateauEnd / period);
  }

  @Override
  public double longestPeriod() {
    return 4;
  }
}
