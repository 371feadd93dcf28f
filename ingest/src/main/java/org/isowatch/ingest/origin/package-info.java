/**
 * Earthquakes' origins and magnitudes, as seismic networks publish them. {@link QuakeMl} reads the
 * format, and {@link FdsnEventService} asks a server for it.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.origin;
