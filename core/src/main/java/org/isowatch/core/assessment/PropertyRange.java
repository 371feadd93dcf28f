package org.isowatch.core.assessment;

import org.isowatch.core.building.LimitOrigin;
import org.jetbrains.annotations.ApiStatus;

/**
 * What a layer's stiffness or damping may be at the displacement that it reached.
 *
 * @param lowerBound the designer's (7.5), as is the upper; unknown if the building file has none
 * @param least outside this and {@code greatest} the check warns
 */
@ApiStatus.Internal
public record PropertyRange(
    double lowerBound,
    double upperBound,
    double least,
    double greatest,
    LimitOrigin leastOrigin,
    LimitOrigin greatestOrigin) {}
