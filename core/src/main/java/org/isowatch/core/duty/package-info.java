/**
 * What the operator on duty orders, and the delivery reports that come back. These messages pass
 * between the dashboard and the delivery of alerts.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.core.duty;
