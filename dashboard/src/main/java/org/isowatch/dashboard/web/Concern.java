package org.isowatch.dashboard.web;

import java.util.function.Function;
import org.isowatch.core.building.Severity;
import org.isowatch.core.text.Language;

/**
 * Something in a building's long-term record that calls for an alert for as long as it holds.
 *
 * @deprecated use {@link org.isowatch.core.ageing.AgeingFinding}
 */
@Deprecated
public record Concern(String id, String check, Severity level, Function<Language, String> words) {}
