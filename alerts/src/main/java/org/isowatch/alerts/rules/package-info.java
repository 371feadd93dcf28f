/**
 * Decides when an alert is raised, updated and closed. {@link org.isowatch.alerts.rules.AlertRules}
 * does so for structural and sensor alerts, and {@link org.isowatch.alerts.rules.AgeingAlerts} for
 * the long-term record.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.alerts.rules;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
