/**
 * Finds faulty sensors, and repairs or blanks their samples. {@link Screening} chains the checks of
 * single channels, and {@link CrossCheck} compares sensors during an event.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.health;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
