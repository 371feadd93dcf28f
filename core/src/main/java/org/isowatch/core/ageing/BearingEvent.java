package org.isowatch.core.ageing;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jetbrains.annotations.ApiStatus;

/** What one event did to each bearing of one layer. */
@ApiStatus.Internal
public final class BearingEvent {

  /**
   * One bearing's part in an event. A value is NaN where its assessment has none.
   *
   * @param peak its displacement, m
   * @param travel m
   * @param atLeast data was lost, so the values may be higher
   * @param atCentre twist was not monitored, so they are those of the layer's centre
   */
  public record Share(
      String name, double peak, double travel, double cycles, boolean atLeast, boolean atCentre) {}

  private final LayerEvent layer;
  private final Map<String, Share> shares;
  private final Share worst;

  /**
   * Completes what an assessment says of single bearings from what it says of their layer.
   *
   * @param worstPeak the displacement of the worst bearing, m; NaN where twist was not monitored
   * @param shares empty if the assessment names no bearings
   */
  public BearingEvent(LayerEvent layer, double worstPeak, List<Share> shares) {
    this.layer = layer;
    this.shares =
        shares.stream().collect(Collectors.toMap(Share::name, Function.identity(), (a, b) -> a));
    double peak = largest(shares, Share::peak, worstPeak, layer.peak());
    double travel = largest(shares, Share::travel);
    this.worst =
        new Share(
            "",
            peak,
            // Where twist is in step with the sway, it lengthens the path as it does the peak.
            Double.isNaN(travel) ? layer.travel() * peak / layer.peak() : travel,
            largest(shares, Share::cycles, layer.cycles()),
            Double.isNaN(layer.travel()) || shares.stream().anyMatch(Share::atLeast),
            shares.isEmpty() ? Double.isNaN(worstPeak) : shares.get(0).atCentre);
  }

  private static double largest(List<Share> shares, ToDoubleFunction<Share> value, double... more) {
    return DoubleStream.concat(shares.stream().mapToDouble(value), DoubleStream.of(more))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  public LayerEvent layer() {
    return layer;
  }

  /** Whether the assessment gives this bearing's own values. */
  boolean names(String bearing) {
    return shares.containsKey(bearing);
  }

  /** A bearing that the assessment does not name is taken to have been the worst. */
  Share shareOf(String bearing) {
    Share own = shares.getOrDefault(bearing, worst);
    return Double.isNaN(own.travel)
        ? new Share(bearing, own.peak, worst.travel, worst.cycles, true, own.atCentre)
        : own;
  }
}
