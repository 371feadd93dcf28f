/**
 * Simulates the three buildings of {@code isowatch demo}, and two years of one of them. It reaches
 * the service only through the broker, as real stations do.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.demo;
