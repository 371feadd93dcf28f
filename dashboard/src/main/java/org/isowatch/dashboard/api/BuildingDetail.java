package org.isowatch.dashboard.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.Fleet;
import org.jspecify.annotations.Nullable;

/** A building's summary, with all else that its page draws. */
record BuildingDetail(
    @JsonUnwrapped BuildingState.Summary summary,
    Thresholds thresholds,
    List<Layer> isolation,
    @Nullable Spectrum designSpectrum,
    @Nullable Reading reading,
    List<AgentHealth> agents,
    Instant now,
    Size plan,
    List<Storey> levels,
    List<Channel> sensors,
    List<Check> limits) {
  private static final int SPECTRUM_POINTS = 200;

  record Size(@JsonProperty("x_m") double x, @JsonProperty("y_m") double y) {}

  record Storey(String id, @JsonProperty("elevation_m") double elevation) {}

  record Channel(
      String channel,
      String level,
      @JsonProperty("x_m") double x,
      @JsonProperty("y_m") double y,
      @Nullable Double azimuth,
      String kind,
      boolean triggered) {
    static Channel of(Sensor sensor) {
      return new Channel(
          sensor.channel(),
          sensor.level(),
          sensor.position().x(),
          sensor.position().y(),
          sensor.azimuth(),
          Json.wordFor(sensor.kind()),
          sensor.triggered());
    }
  }

  record Layer(
      String name,
      String below,
      String above,
      @JsonProperty("design_displacement_m") double design,
      @JsonProperty("total_design_displacement_m") double total,
      @JsonProperty("capacity_m") double capacity,
      @JsonProperty("moat_clearance_m") @Nullable Double moat) {
    static Layer of(IsolationLayer layer) {
      return new Layer(
          layer.name(),
          layer.below(),
          layer.above(),
          layer.designDisplacement(),
          layer.totalDesignDisplacement(),
          layer.capacity(),
          layer.moatClearance());
    }
  }

  record Spectrum(
      @JsonProperty("period_s") double[] periods,
      @JsonProperty("psa_m_s2") double[] accelerations) {}

  static BuildingDetail of(Fleet fleet, BuildingState state, List<Check> limits, Instant now) {
    Building building = state.building();
    DesignSpectrum design = building.designSpectrum();
    return new BuildingDetail(
        fleet.summaryOf(state, now),
        building.thresholds(),
        building.isolation().stream().map(Layer::of).toList(),
        design == null ? null : sampled(design),
        state.reading(),
        fleet.agentsOf(building.id()),
        now,
        new Size(building.plan().sizeX(), building.plan().sizeY()),
        building.levels().stream().map(level -> new Storey(level.id(), level.elevation())).toList(),
        building.asOf(now).sensors().stream().map(Channel::of).toList(),
        limits);
  }

  private static Spectrum sampled(DesignSpectrum design) {
    double[] periods = new double[SPECTRUM_POINTS + 1];
    Arrays.setAll(periods, index -> design.longestPeriod() * index / SPECTRUM_POINTS);
    return new Spectrum(periods, DoubleStream.of(periods).map(design::acceleration).toArray());
  }
}
