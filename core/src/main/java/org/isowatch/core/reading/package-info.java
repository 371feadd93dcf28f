/**
 * What the live path reports. A {@link Reading} carries the checks from which an {@link Alert} is
 * raised.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.reading;
