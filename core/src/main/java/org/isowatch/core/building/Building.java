package org.isowatch.core.building;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A monitored building.
 *
 * @param levels bottom to top
 * @param isolation bottom to top; empty for an ordinary building
 * @param floorAccelerationLimit m/s²
 */
public record Building(
    String id,
    String name,
    ZoneId timezone,
    @Nullable String location,
    @Nullable Coordinates coordinates,
    Plan plan,
    Site site,
    Superstructure superstructure,
    List<Level> levels,
    List<IsolationLayer> isolation,
    @Nullable Double floorAccelerationLimit,
    Thresholds thresholds,
    List<Sensor> sensors,
    Upkeep upkeep,
    @ApiStatus.Internal TriggerSettings trigger) {

  /**
   * @deprecated use the constructor that takes an upkeep, with {@link Upkeep#USUAL}
   */
  @Deprecated
  public Building(
      String id,
      String name,
      ZoneId timezone,
      @Nullable String location,
      @Nullable Coordinates coordinates,
      Plan plan,
      Site site,
      Superstructure superstructure,
      List<Level> levels,
      List<IsolationLayer> isolation,
      @Nullable Double floorAccelerationLimit,
      Thresholds thresholds,
      List<Sensor> sensors) {
    this(
        id,
        name,
        timezone,
        location,
        coordinates,
        plan,
        site,
        superstructure,
        levels,
        isolation,
        floorAccelerationLimit,
        thresholds,
        sensors,
        Upkeep.USUAL);
  }

  /** With the usual trigger. */
  public Building(
      String id,
      String name,
      ZoneId timezone,
      @Nullable String location,
      @Nullable Coordinates coordinates,
      Plan plan,
      Site site,
      Superstructure superstructure,
      List<Level> levels,
      List<IsolationLayer> isolation,
      @Nullable Double floorAccelerationLimit,
      Thresholds thresholds,
      List<Sensor> sensors,
      Upkeep upkeep) {
    this(
        id,
        name,
        timezone,
        location,
        coordinates,
        plan,
        site,
        superstructure,
        levels,
        isolation,
        floorAccelerationLimit,
        thresholds,
        sensors,
        upkeep,
        TriggerSettings.USUAL);
  }

  @ApiStatus.Internal
  public Building {
    levels = List.copyOf(levels);
    isolation = List.copyOf(isolation);
    sensors = List.copyOf(sensors);
  }

  public @Nullable DesignSpectrum designSpectrum() {
    return site.spectrum();
  }

  /** The place of a level in {@link #levels}. */
  public int indexOf(String levelId) {
    for (int index = 0; index < levels.size(); index++) {
      if (levels.get(index).id().equals(levelId)) {
        return index;
      }
    }
    throw new IllegalArgumentException(id + " has no level " + levelId);
  }

  /** The isolation layer directly under a level, if there is one. */
  public Optional<IsolationLayer> layerUnder(int level) {
    String levelId = levels.get(level).id();
    return isolation.stream().filter(layer -> layer.above().equals(levelId)).findFirst();
  }

  /**
   * A mass for every level, kg, for weighting one floor against another. A level without one takes
   * the mean of those given; if none is given, all weigh 1.
   */
  public double[] relativeMasses() {
    Stream<Double> given = levels.stream().map(Level::mass).filter(Objects::nonNull);
    double usual = given.mapToDouble(Double::doubleValue).average().orElse(1);
    return levels.stream()
        .mapToDouble(level -> Objects.requireNonNullElse(level.mass(), usual))
        .toArray();
  }

  /** The mass of a level and all above it, kg; NaN unless the file gives every one. */
  public double massFrom(int level) {
    return levels.stream()
        .skip(level)
        .mapToDouble(each -> Objects.requireNonNullElse(each.mass(), Double.NaN))
        .sum();
  }

  /**
   * The limit on a level's acceleration, m/s²: its own, or else the building's if it is above the
   * isolation (above the ground, in an ordinary building).
   */
  public @Nullable Double accelerationLimit(int level) {
    Double own = levels.get(level).accelerationLimit();
    if (own != null) {
      return own;
    }
    return isOnGround(level) ? null : floorAccelerationLimit;
  }

  /** Whether a level is below the isolation or, in an ordinary building, the lowest. */
  @ApiStatus.Internal
  public boolean isOnGround(int level) {
    return level < (isolation.isEmpty() ? 1 : indexOf(isolation.get(0).above()));
  }

  /** One bearing's equal share of the weight on a layer, N; NaN without masses. */
  @ApiStatus.Internal
  public double loadAtRest(IsolationLayer layer) {
    int count = layer.bearings().stream().mapToInt(BearingGroup::count).sum();
    return massFrom(indexOf(layer.above()))
        * Unit.GRAVITY
        / (count > 0 ? count : BearingLayout.of(layer, plan).size());
  }

  /** The building with only the instruments in service at a time, each channel once. */
  public Building asOf(Instant time) {
    Stream<Sensor> inService = sensors.stream().filter(sensor -> sensor.isInServiceAt(time));
    return with(isolation, inService.map(Sensor::withoutDates).toList());
  }

  /** The building with only the sensors that stream; with none, if they could check nothing. */
  public Building asStreamed() {
    List<Sensor> streaming = sensors.stream().filter(sensor -> !sensor.triggered()).toList();
    return with(
        isolation,
        streaming.stream().anyMatch(Sensor::isHorizontalAccelerometer) ? streaming : List.of());
  }

  /** Whether all that can be known of its shaking comes later, in files of events. */
  @ApiStatus.Internal
  public boolean isTriggeredOnly() {
    return sensors.stream().anyMatch(Sensor::triggered)
        && sensors.stream().filter(Sensor::isHorizontalAccelerometer).allMatch(Sensor::triggered);
  }

  /** The building with all its isolation at one of its bounds. */
  @ApiStatus.Internal
  public Building at(Bound bound) {
    return with(isolation.stream().map(layer -> layer.at(bound)).toList(), sensors);
  }

  private Building with(List<IsolationLayer> layers, List<Sensor> chosen) {
    return new Building(
        id,
        name,
        timezone,
        location,
        coordinates,
        plan,
        site,
        superstructure,
        levels,
        layers,
        floorAccelerationLimit,
        thresholds,
        chosen,
        upkeep,
        trigger);
  }
}
