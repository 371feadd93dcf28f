package org.isowatch.dashboard.web;

import java.util.function.Function;
import org.isowatch.core.building.Severity;
import org.isowatch.core.text.Language;

/**
 * Something in a building's long-term record that calls for an alert for as long as it holds.
 *
 * @param id of that alert, the same for as long as the cause is
 */
public record Concern(String id, String check, Severity level, Function<Language, String> words) {
  /** The checks of reminders start so. They say nothing of the building's state. */
  static final String REMINDER = "inspection-";
}
