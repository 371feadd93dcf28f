/**
 * Decides when a structural or a sensor alert is raised, updated and closed. {@link
 * org.isowatch.alerts.rules.AlertRules} takes readings, assessments and agents' reports, and
 * returns the updates.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.alerts.rules;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
