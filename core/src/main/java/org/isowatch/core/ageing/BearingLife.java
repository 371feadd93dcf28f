package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.BearingLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PlacedBearing;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.building.Upkeep;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The life so far of the bearing that now stands in one place.
 *
 * @param since when it was put in; null if it was never replaced
 * @param events how many it has been through
 * @param estimatedEvents those of them whose assessment does not name it, and in which it is taken
 *     to have been the worst bearing
 * @param atCentre twist was not monitored in one of them, so it may have moved more
 * @param peak its greatest displacement; NaN before its first event
 * @param peakAtLeast data was lost, so that may be higher
 * @param peakShearStrain NaN too unless the building file gives the rubber's geometry
 * @param totals travel and cycles
 */
@ApiStatus.Internal
public record BearingLife(
    String layer,
    String name,
    @Nullable Instant since,
    int events,
    int estimatedEvents,
    boolean atCentre,
    @JsonProperty("peak_displacement_m") double peak,
    boolean peakAtLeast,
    double peakShearStrain,
    List<LayerLife.Total> totals) {

  /** Of every bearing, layer by layer in the order of {@link BearingLayout}. */
  public static List<BearingLife> allOf(
      Building building, List<BearingEvent> events, List<BearingReplacement> replacements) {
    List<BearingLife> all = new ArrayList<>();
    for (IsolationLayer layer : building.isolation()) {
      for (PlacedBearing bearing : BearingLayout.of(layer, building.plan())) {
        Instant since =
            BearingReplacement.startOfLife(
                    replacements, layer.name(), bearing.name(), building.timezone())
                .orElse(null);
        List<BearingEvent> own =
            events.stream()
                .filter(event -> event.layer().layer().equals(layer.name()))
                .filter(event -> since == null || !event.layer().start().isBefore(since))
                .toList();
        all.add(of(layer.name(), bearing, since, own, building.upkeep()));
      }
    }
    return all;
  }

  private static BearingLife of(
      String layer,
      PlacedBearing bearing,
      @Nullable Instant since,
      List<BearingEvent> events,
      Upkeep upkeep) {
    List<BearingEvent.Share> shares =
        events.stream().map(event -> event.shareOf(bearing.name())).toList();
    double peak =
        shares.stream()
            .mapToDouble(BearingEvent.Share::peak)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    boolean lost = shares.stream().anyMatch(BearingEvent.Share::atLeast);
    RubberGeometry rubber = bearing.group() == null ? null : bearing.group().rubber();
    return new BearingLife(
        layer,
        bearing.name(),
        since,
        events.size(),
        (int) events.stream().filter(event -> !event.names(bearing.name())).count(),
        shares.stream().anyMatch(BearingEvent.Share::atCentre),
        peak,
        lost,
        rubber == null ? Double.NaN : rubber.shearStrain(peak),
        List.of(
            LayerLife.total("travel", shares, BearingEvent.Share::travel, upkeep.travel(), lost),
            LayerLife.total("cycles", shares, BearingEvent.Share::cycles, upkeep.cycles(), lost)));
  }

  /** Whether any of its totals has reached its limit. */
  @JsonProperty
  public boolean isSpent() {
    return totals.stream().anyMatch(LayerLife.Total::isSpent);
  }

  /** Whether its total of this name has reached its limit. */
  boolean hasSpent(String total) {
    return totals.stream().anyMatch(each -> each.name().equals(total) && each.isSpent());
  }
}
