/**
 * Feeds readings to the alert rules, and the alerts to delivery. The rules and the delivery
 * channels themselves are in the module {@code alerts}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.alerting;
