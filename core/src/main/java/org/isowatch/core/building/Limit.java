package org.isowatch.core.building;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;

/** A limit in SI units, and who set it. */
@ApiStatus.Internal
public record Limit(double value, LimitOrigin origin) {
  /** The designer's value if there is one, or else ours. */
  public static Limit givenOr(Optional<Double> given, double assumed) {
    return new Limit(
        given.orElse(assumed), given.isPresent() ? LimitOrigin.DESIGNER : LimitOrigin.ASSUMED);
  }
}
