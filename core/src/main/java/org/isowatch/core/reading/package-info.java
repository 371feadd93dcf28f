/**
 * What the live path reports. A {@link Reading} carries the checks from which an {@link Alert} is
 * raised.
 */
@NullMarked
package org.isowatch.core.reading;

import org.jspecify.annotations.NullMarked;
