package org.isowatch.core.building;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the storeys.
 *
 * @param driftLimit storey drift over storey height (6.2.5)
 * @param fixedBasePeriod first period without isolation, s
 */
public record Superstructure(
    double driftLimit,
    @Nullable Double fixedBasePeriod,
    @ApiStatus.Internal LimitOrigin driftLimitOrigin) {
  /** With the designer's drift limit. */
  public Superstructure(double driftLimit, @Nullable Double fixedBasePeriod) {
    this(driftLimit, fixedBasePeriod, LimitOrigin.DESIGNER);
  }

  @ApiStatus.Internal
  public Superstructure {}
}
