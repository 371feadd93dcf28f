/**
 * Keeps each building's long-term record: hourly surveys, imports and tests against the baseline.
 * Ageing alerts and inspection reminders are published from here.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.history;
