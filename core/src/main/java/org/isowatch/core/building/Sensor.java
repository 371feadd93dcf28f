package org.isowatch.core.building;

import java.time.Instant;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * One channel of an instrument.
 *
 * @param azimuth of positive output, degrees clockwise from north; null for a vertical or a
 *     temperature channel
 * @param siPerStored what one stored unit or count is in SI; null when the file does not say, and
 *     then frames and the archive hold SI
 * @param fullScale SI
 * @param from first moment in service
 * @param until first moment out of service
 * @param triggered true if its recorder gives only files of events, and nothing live
 */
public record Sensor(
    String channel,
    String level,
    Point position,
    @Nullable Double azimuth,
    Kind kind,
    @Nullable Double siPerStored,
    @Nullable Double fullScale,
    @Nullable Instant from,
    @Nullable Instant until,
    boolean triggered,
    Tolerances tolerances) {
  /** With the usual tolerances. */
  public Sensor(
      String channel,
      String level,
      Point position,
      @Nullable Double azimuth,
      Kind kind,
      @Nullable Double siPerStored,
      @Nullable Double fullScale,
      @Nullable Instant from,
      @Nullable Instant until,
      boolean triggered) {
    this(
        channel,
        level,
        position,
        azimuth,
        kind,
        siPerStored,
        fullScale,
        from,
        until,
        triggered,
        Tolerances.USUAL);
  }

  /**
   * @deprecated use a constructor with {@code triggered} false
   */
  @Deprecated
  public Sensor(
      String channel,
      String level,
      Point position,
      @Nullable Double azimuth,
      Kind kind,
      @Nullable Double siPerStored,
      @Nullable Double fullScale,
      @Nullable Instant from,
      @Nullable Instant until) {
    this(channel, level, position, azimuth, kind, siPerStored, fullScale, from, until, false);
  }

  /** What a sensor measures. A displacement is that of a layer's upper side over its lower. */
  public enum Kind {
    ACCELERATION(Unit.METRE_PER_SECOND_SQUARED),
    DISPLACEMENT(Unit.METRE),
    TEMPERATURE(Unit.CELSIUS);

    private final Unit siUnit;

    Kind(Unit siUnit) {
      this.siUnit = siUnit;
    }

    public Unit siUnit() {
      return siUnit;
    }

    public Dimension dimension() {
      return siUnit.dimension();
    }
  }

  /** The factor that turns a sample in a frame or the archive into SI. */
  public double scale() {
    return siPerStored == null ? 1 : siPerStored;
  }

  /**
   * A trace of this sensor in the unit of frames and the archive.
   *
   * @param unknownUnit the message if neither the trace nor the building file gives a unit
   * @param wrongUnit the message for a unit of something that the sensor does not measure
   */
  @ApiStatus.Internal
  public Trace inStoredUnit(
      Trace trace, Supplier<String> unknownUnit, Function<Unit, String> wrongUnit) {
    if (kind == Kind.ACCELERATION) {
      trace.requireAccelerogramRate();
    }
    Unit unit = trace.unit();
    if (unit == null && siPerStored == null) {
      throw new InputException(unknownUnit.get());
    }
    if (unit != null && unit.dimension() != kind.dimension()) {
      throw new InputException(wrongUnit.apply(unit));
    }
    return unit == null ? trace : trace.scaled(unit.toSi(1) / scale(), null);
  }

  public boolean isHorizontalAccelerometer() {
    return kind == Kind.ACCELERATION && azimuth != null;
  }

  @ApiStatus.Internal
  public boolean isVerticalAccelerometer() {
    return kind == Kind.ACCELERATION && azimuth == null;
  }

  public boolean isInServiceAt(Instant time) {
    return (from == null || !time.isBefore(from)) && (until == null || time.isBefore(until));
  }

  Sensor withoutDates() {
    return new Sensor(
        channel,
        level,
        position,
        azimuth,
        kind,
        siPerStored,
        fullScale,
        null,
        null,
        triggered,
        tolerances);
  }
}
