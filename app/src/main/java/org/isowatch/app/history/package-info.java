/**
 * Keeps each building's long-term record: hourly surveys, imports and tests against the baseline.
 * Ageing alerts and inspection reminders are published from here.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.history;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
