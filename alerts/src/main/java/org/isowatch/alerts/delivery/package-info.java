/**
 * Decides which recipient is owed which message, and retries and escalates until it arrives, also
 * across a restart. It starts at {@link org.isowatch.alerts.delivery.Courier}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.alerts.delivery;
