package org.isowatch.core.building;

import java.util.List;

/**
 * The rectangle of the floors. The y axis lies 90° counter-clockwise from x, and twist is positive
 * counter-clockwise, seen from above.
 *
 * @param azimuthOfX degrees clockwise from north
 */
public record Plan(double sizeX, double sizeY, double azimuthOfX) {

  /** The unit vector, in plan axes, of an azimuth in degrees clockwise from north. */
  public Point direction(double azimuth) {
    double angle = Math.toRadians(azimuthOfX - azimuth);
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  /** Degrees clockwise from north, from 0 up to 360, of a direction in plan axes. */
  public double azimuthOf(Point direction) {
    double degrees = azimuthOfX - Math.toDegrees(Math.atan2(direction.y(), direction.x()));
    return degrees - 360 * Math.floor(degrees / 360);
  }

  public List<Point> corners() {
    double x = sizeX / 2;
    double y = sizeY / 2;
    return List.of(new Point(x, y), new Point(-x, y), new Point(-x, -y), new Point(x, -y));
  }

  /** Polar radius of gyration of a uniform floor, m. */
  public double gyrationRadius() {
    return Math.sqrt((sizeX * sizeX + sizeY * sizeY) / 12);
  }
}
