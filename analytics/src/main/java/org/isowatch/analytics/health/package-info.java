/**
 * Finds faulty sensors, and repairs or blanks their samples. {@link Screening} chains the checks of
 * single channels, and {@link CrossCheck} compares sensors during an event.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.health;
