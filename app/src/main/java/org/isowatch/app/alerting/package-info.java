/**
 * Feeds readings to the alert rules, and the alerts to delivery. The rules and the delivery
 * channels themselves are in the module {@code alerts}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.alerting;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
