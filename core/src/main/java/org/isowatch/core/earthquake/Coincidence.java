package org.isowatch.core.earthquake;

import java.time.Duration;
import java.time.Instant;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.unit.Unit;

/** When the events of different buildings are one earthquake. */
public final class Coincidence {
  /** An event joins another that began within this. S waves cover 300 km in that time. */
  public static final Duration WINDOW = Duration.ofSeconds(90);

  /** No event joins an earthquake that began longer ago, or aftershocks would chain without end. */
  public static final Duration LONGEST = Duration.ofMinutes(10);

  /** Peak ground acceleration, m/s², from which shaking that was not measured calls for a visit. */
  public static final double STRONG_SHAKING = Unit.G.toSi(0.02);

  private Coincidence() {}

  /** The id of an earthquake whose first known event began at a time. */
  public static String idOf(Instant start) {
    return Event.idOf("quake", start);
  }
}
