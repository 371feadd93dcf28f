/**
 * Decides which recipient is owed which message, and retries and escalates until it arrives, also
 * across a restart. It starts at {@link org.isowatch.alerts.delivery.Courier}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.alerts.delivery;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
