/**
 * Decides when an alert is raised, updated and closed. {@link org.isowatch.alerts.rules.AlertRules}
 * does so for structural and sensor alerts, and {@link org.isowatch.alerts.rules.AgeingAlerts} for
 * the long-term record.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.alerts.rules;
