package org.isowatch.core.building;

import org.isowatch.core.design.DesignSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * The design earthquake, under either code or both.
 *
 * @param seismicCoefficient Cv of SNiP KR 20-03:2006
 * @param hasSpectrumFactor false if the spectrum is the bare one of the code, without the factor
 *     for height
 */
public record Site(
    @Nullable DesignSpectrum spectrum,
    @Nullable Double seismicCoefficient,
    boolean hasSpectrumFactor) {
  /** With a spectrum that already holds any factor for height. */
  public Site(@Nullable DesignSpectrum spectrum, @Nullable Double seismicCoefficient) {
    this(spectrum, seismicCoefficient, true);
  }

  public static final Site UNKNOWN = new Site(null, null);
}
