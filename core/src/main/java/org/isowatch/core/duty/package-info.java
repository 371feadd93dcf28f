/**
 * What the operator on duty orders, and the delivery reports that come back. These messages pass
 * between the dashboard and the delivery of alerts.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.core.duty;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
