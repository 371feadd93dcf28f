package org.isowatch.ingest.inventory;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One channel of a StationXML file over the time in which it did not change.
 *
 * @param channel NET.STA.LOC.CHA
 * @param line of the file
 * @param from first moment in service
 * @param until first moment out of service
 * @param azimuth degrees clockwise from north
 * @param dip degrees down from the horizontal: -90 points up
 */
public record ChannelEpoch(
    String channel,
    int line,
    @Nullable Instant from,
    @Nullable Instant until,
    @Nullable Double azimuth,
    @Nullable Double dip,
    @Nullable Sensitivity sensitivity) {

  /** Directions this many degrees apart are one: 2° moves 3.5 % of the motion to the other axis. */
  static final double ANGLE_TOLERANCE = 2;

  /** Whether it is in service at any moment from the first to the last. */
  public boolean overlaps(Instant first, Instant last) {
    return (from == null || !last.isBefore(from)) && (until == null || first.isBefore(until));
  }

  public boolean isVertical() {
    return dip != null && Math.abs(Math.abs(dip) - 90) <= ANGLE_TOLERANCE;
  }

  /** Neither horizontal nor vertical. */
  public boolean isTilted() {
    return dip != null && !isVertical() && Math.abs(dip) > ANGLE_TOLERANCE;
  }

  /** -1 for a sensor that points down, as isowatch takes every vertical as positive up; else 1. */
  public int upwardSign() {
    return dip != null && isVertical() && dip > 0 ? -1 : 1;
  }
}
