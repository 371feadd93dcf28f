/**
 * Fits each floor's rigid motion (x, y, twist, heave and rocking) to the sensors on it. {@link
 * Floors} solves one row at a time, and interpolates the floors that have no sensor.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.floors;
