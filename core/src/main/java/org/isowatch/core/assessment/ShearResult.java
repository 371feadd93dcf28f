package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The peak shear in the storey, or the layer, below a level: Σ m·a above it.
 *
 * @param limit the storey's capacity; unknown unless given
 * @param overstated it may be far too high, as floors without sensors were given a share of the
 *     slab's jolt in an impact; null in what an earlier release stored
 */
public record ShearResult(
    String level,
    @JsonProperty("peak_n") double peak,
    @JsonProperty("limit_n") double limit,
    @ApiStatus.Internal @Nullable Boolean overstated) {
  /** With nothing known of impacts. */
  public ShearResult(String level, double peak, double limit) {
    this(level, peak, limit, null);
  }

  @ApiStatus.Internal
  public ShearResult {}
}
