package org.isowatch.core.earthquake;

import org.isowatch.core.building.Coordinates;

/** Distances on a spherical Earth, which are within 0.6 % of those on WGS 84. */
public final class GreatCircle {
  /** The mean radius, m. */
  private static final double RADIUS = 6_371_009;

  private GreatCircle() {}

  /** In metres, by the haversine formula. */
  public static double distance(Coordinates one, Coordinates other) {
    double north = Math.sin(Math.toRadians(other.latitude() - one.latitude()) / 2);
    double east = Math.sin(Math.toRadians(other.longitude() - one.longitude()) / 2);
    double narrowing =
        Math.cos(Math.toRadians(one.latitude())) * Math.cos(Math.toRadians(other.latitude()));
    return 2 * RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
  }
}
