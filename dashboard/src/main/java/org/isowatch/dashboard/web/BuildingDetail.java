package org.isowatch.dashboard.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/** A building's summary, with the limits and the design spectrum that its page draws. */
record BuildingDetail(
    @JsonUnwrapped BuildingState.Summary summary,
    String timezone,
    Thresholds thresholds,
    List<Layer> isolation,
    @Nullable Spectrum designSpectrum,
    @Nullable Reading reading,
    List<AgentHealth> agents,
    Instant now) {
  private static final int SPECTRUM_POINTS = 200;

  record Layer(
      String name,
      @JsonProperty("design_displacement_m") double design,
      @JsonProperty("total_design_displacement_m") double total,
      @JsonProperty("capacity_m") double capacity,
      @JsonProperty("moat_clearance_m") @Nullable Double moat) {}

  record Spectrum(
      @JsonProperty("period_s") double[] periods,
      @JsonProperty("psa_m_s2") double[] accelerations) {}

  static BuildingDetail of(BuildingState state, List<AgentHealth> agents, Instant now) {
    Building building = state.building();
    List<Layer> layers =
        building.isolation().stream()
            .map(
                layer ->
                    new Layer(
                        layer.name(),
                        layer.designDisplacement(),
                        layer.totalDesignDisplacement(),
                        layer.capacity(),
                        layer.moatClearance()))
            .toList();
    DesignSpectrum design = building.designSpectrum();
    // A browser knows UTC by that name, not as "Z".
    String zone = building.timezone().equals(ZoneOffset.UTC) ? "UTC" : building.timezone().getId();
    return new BuildingDetail(
        state.summaryAt(now),
        zone,
        building.thresholds(),
        layers,
        design == null ? null : sampled(design),
        state.reading(),
        agents,
        now);
  }

  private static Spectrum sampled(DesignSpectrum design) {
    double[] periods =
        IntStream.rangeClosed(0, SPECTRUM_POINTS)
            .mapToDouble(index -> design.longestPeriod() * index / SPECTRUM_POINTS)
            .toArray();
    return new Spectrum(periods, DoubleStream.of(periods).map(design::acceleration).toArray());
  }
}
