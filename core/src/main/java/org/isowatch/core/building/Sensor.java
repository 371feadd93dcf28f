package org.isowatch.core.building;

import java.time.Instant;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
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
    boolean triggered) {

  /** A sensor that streams. */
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

  public boolean isHorizontalAccelerometer() {
    return kind == Kind.ACCELERATION && azimuth != null;
  }

  public boolean isInServiceAt(Instant time) {
    return (from == null || !time.isBefore(from)) && (until == null || time.isBefore(until));
  }

  Sensor withoutDates() {
    return new Sensor(
        channel, level, position, azimuth, kind, siPerStored, fullScale, null, null, triggered);
  }
}
