/** Changes in a long series of frequencies. */
@NullMarked
package org.isowatch.analytics.trend;

import org.jspecify.annotations.NullMarked;
