package org.isowatch.core.building;

import org.jspecify.annotations.Nullable;

/**
 * What is known of the storeys.
 *
 * @param driftLimit storey drift over storey height (6.2.5)
 * @param fixedBasePeriod first period without isolation, s
 */
public record Superstructure(double driftLimit, @Nullable Double fixedBasePeriod) {}
