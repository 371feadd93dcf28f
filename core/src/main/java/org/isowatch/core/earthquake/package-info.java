/**
 * What the events of several buildings have in common. {@link Coincidence} says which of them are
 * one earthquake, and {@link Origin} is what a seismic network reports of it.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.core.earthquake;
