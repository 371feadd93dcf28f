package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an assessment that are sentences, in one language.
 *
 * @param notMonitored what the building's sensors were never able to see
 * @param processing the steps that led from the samples to the numbers
 * @param assumption the reason which says that the verdict rests on a limit that isowatch assumed;
 *     null if it does not
 */
public record Narrative(
    List<String> reasons,
    List<String> notMonitored,
    List<String> processing,
    @ApiStatus.Internal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String assumption) {
  /** For a verdict that rests on no assumed limit. */
  public Narrative(List<String> reasons, List<String> notMonitored, List<String> processing) {
    this(reasons, notMonitored, processing, null);
  }

  @ApiStatus.Internal
  public Narrative {}
}
