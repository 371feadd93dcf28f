package org.isowatch.analytics.displacement;

import java.util.List;

/**
 * A motion of which a fixed share gets into a relative acceleration, because the sensors are not
 * quite as described. The filter estimates each share.
 */
enum Leak {
  /** Each level's own acceleration, by an error of gain. */
  LOWER_GAIN,
  UPPER_GAIN,
  /** Each level's acceleration at right angles, by an error of azimuth. */
  LOWER_AZIMUTH,
  UPPER_AZIMUTH,
  /** The rate of change of acceleration, by the skew between two clocks. */
  SKEW,
  /** The vertical acceleration, by sensors that are not level. */
  VERTICAL;

  static final List<Leak> ALL = List.of(values());
  static final int COUNT = ALL.size();

  /** Its place in {@link #ALL}. */
  @SuppressWarnings("EnumOrdinal") // Nothing stores it, and it is asked for at every sample.
  int index() {
    return ordinal();
  }
}
