package org.isowatch.core.assessment;

import java.util.List;

/**
 * The parts of an assessment that are sentences, in one language.
 *
 * @param notMonitored what the building's sensors were never able to see
 * @param processing the steps that led from the samples to the numbers
 */
public record Narrative(List<String> reasons, List<String> notMonitored, List<String> processing) {}
