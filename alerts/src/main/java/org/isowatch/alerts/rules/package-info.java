/** Decides when an alert is raised, updated and closed. */
@NullMarked
package org.isowatch.alerts.rules;

import org.jspecify.annotations.NullMarked;
