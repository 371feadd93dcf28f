package org.isowatch.core.building;

import org.jetbrains.annotations.ApiStatus;

/** A place or a direction on the plan, m. */
public record Point(double x, double y) {
  public static final Point CENTRE = new Point(0, 0);

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  @ApiStatus.Internal
  public double length() {
    return Math.sqrt(dot(this));
  }
}
