package org.isowatch.core.earthquake;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import org.isowatch.core.building.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * Where and when an earthquake began, and its size, by a seismic network.
 *
 * @param id the network's id of the earthquake
 * @param depth below sea level; NaN if it is not given
 * @param magnitude NaN if it is not given
 * @param magnitudeType such as Mw
 */
public record Origin(
    String id,
    Instant time,
    Coordinates epicentre,
    @JsonProperty("depth_m") double depth,
    double magnitude,
    @Nullable String magnitudeType,
    @Nullable String region,
    @Nullable String agency) {

  /** Degrees of arc beyond which no earthquake is taken for the cause of an event. */
  public static final int FURTHEST_DEGREES = 15;

  /** The slowest waves take no longer than this from that far. */
  public static final Duration LONGEST_TRAVEL = Duration.ofMinutes(12);

  /** For the errors of the origin's time and the station's clock. */
  public static final Duration SLACK = Duration.ofSeconds(20);

  private static final double FURTHEST = FURTHEST_DEGREES * 111_195.0;

  /** Bounds on the speeds of P waves in the upper mantle and of surface waves, m/s. */
  private static final double FASTEST = 8500;

  private static final double SLOWEST = 2500;

  /** Magnitude 1 at 10 km, 3 at 100 km and 5 at 1000 km, which is well below what can be felt. */
  private static final double LEAST_STRENGTH = -1;

  /** The epicentral distance, m. */
  public double distanceTo(Coordinates place) {
    return GreatCircle.distance(epicentre, place);
  }

  /** Whether its waves could have shaken a place at some moment between two times. */
  public boolean explains(Coordinates place, Instant from, Instant to) {
    double path = pathTo(place);
    Instant first = time.plusSeconds(Math.round(path / FASTEST)).minus(SLACK);
    Instant last = time.plusSeconds(Math.round(path / SLOWEST)).plus(SLACK);
    return path <= FURTHEST
        && strengthAt(place) >= LEAST_STRENGTH
        && !first.isAfter(to)
        && !last.isBefore(from);
  }

  /** Only to choose among origins: the magnitude less 2 for each tenfold distance in km. */
  public double strengthAt(Coordinates place) {
    return Double.isNaN(magnitude)
        ? LEAST_STRENGTH
        : magnitude - 2 * Math.log10(Math.max(1, pathTo(place) / 1000));
  }

  private double pathTo(Coordinates place) {
    return Math.hypot(distanceTo(place), Double.isNaN(depth) ? 0 : depth);
  }
}
