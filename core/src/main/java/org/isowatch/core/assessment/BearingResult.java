package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Point;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What one bearing went through in an event.
 *
 * @param positionKnown false if it was put on an assumed grid
 * @param atCentre twist is not monitored, so its movement is that of the layer's centre
 * @param atLeast data was lost, so its displacement and strain may be higher, and its overlap lower
 * @param loadsAtLeast likewise, its loads may have gone further from that at rest
 * @param displacement its peak, against its capacity
 * @param travel against what it may do in its life, as are its cycles; unknown if data was lost
 * @param leastOverlap its ratio is the area lost, over the area that may be lost
 * @param leastAxialLoad its ratio is the share of the load at rest that was lost
 */
@ApiStatus.Internal
public record BearingResult(
    String name,
    @JsonProperty("position_m") Point position,
    boolean positionKnown,
    boolean atCentre,
    boolean atLeast,
    boolean loadsAtLeast,
    @JsonProperty("displacement_m") Figure displacement,
    @JsonProperty("travel_m") Figure travel,
    Figure cycles,
    Figure shearStrain,
    Figure leastOverlap,
    @JsonProperty("least_axial_load_n") Figure leastAxialLoad,
    @JsonProperty("greatest_axial_load_n") Figure greatestAxialLoad) {

  /**
   * A value and its limit, either of which may be unknown.
   *
   * @param ratio 1 at the limit, and more beyond it
   * @param origin null without a limit
   */
  public record Figure(double value, double limit, double ratio, @Nullable LimitOrigin origin) {
    public static final Figure UNKNOWN = new Figure(Double.NaN, Double.NaN, Double.NaN, null);

    /** Against an upper limit. */
    public static Figure of(double value, double limit, LimitOrigin origin) {
      return new Figure(value, limit, value / limit, origin);
    }

    /** Against an upper limit that the building file may give. */
    public static Figure of(double value, @Nullable Double limit) {
      return limit == null
          ? new Figure(value, Double.NaN, Double.NaN, null)
          : of(value, limit, LimitOrigin.DESIGNER);
    }
  }

  /** The largest of its known ratios; unknown if there is none. */
  @JsonProperty
  public double worstRatio() {
    return Stream.of(
            displacement,
            travel,
            cycles,
            shearStrain,
            leastOverlap,
            leastAxialLoad,
            greatestAxialLoad)
        .mapToDouble(Figure::ratio)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** The order of inspection: those of which nothing is known, and then the worst first. */
  public static List<BearingResult> inspectionRoute(List<BearingResult> bearings) {
    return bearings.stream()
        .sorted(Comparator.comparingDouble(BearingResult::worstRatio).reversed())
        .toList();
  }
}
