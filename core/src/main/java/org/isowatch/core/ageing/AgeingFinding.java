package org.isowatch.core.ageing;

import java.util.function.Function;
import org.isowatch.core.text.Language;
import org.jetbrains.annotations.ApiStatus;

/**
 * Something in a building's long-term record that calls for an alert for as long as it holds.
 *
 * @param id of that alert, the same for as long as the cause is
 * @param subject the same for findings of one thing, as when two records show one mode to change
 */
@ApiStatus.Internal
public record AgeingFinding(
    String id, String subject, String check, Function<Language, String> message) {
  /** The checks of reminders start so. They say nothing of the building's state. */
  public static final String REMINDER = "inspection-";
}
