package org.isowatch.core.building;

import org.isowatch.core.design.DesignSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * The design earthquake, under either code or both.
 *
 * @param seismicCoefficient Cv of SNiP KR 20-03:2006
 */
public record Site(@Nullable DesignSpectrum spectrum, @Nullable Double seismicCoefficient) {
  public static final Site UNKNOWN = new Site(null, null);
}
