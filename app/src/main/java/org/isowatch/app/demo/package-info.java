/**
 * Simulates the three buildings of {@code isowatch demo}, and two years of one of them. It reaches
 * the service only through the broker, as real stations do.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.demo;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
