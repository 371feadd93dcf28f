/** Time series of years, in SQLite or InfluxDB. */
@NullMarked
package org.isowatch.storage.series;

import org.jspecify.annotations.NullMarked;
