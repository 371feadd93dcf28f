/** Years of measurements, in SQLite or InfluxDB. Start at {@link SeriesStore}. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.storage.series;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
