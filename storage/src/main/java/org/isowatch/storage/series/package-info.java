/** Years of measurements, in SQLite or InfluxDB. Start at {@link SeriesStore}. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.storage.series;
