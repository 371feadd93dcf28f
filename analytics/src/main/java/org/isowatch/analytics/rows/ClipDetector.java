package org.isowatch.analytics.rows;

import java.util.Objects;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.unit.Unit;

/** Tells, sample by sample, whether one channel is at the end of its range. */
public final class ClipDetector {
  /**
   * Whatever the range, a flat top is so many equal samples beyond this acceleration, m/s², reached
   * in one change of so many counts. A true crest rounds off.
   */
  private static final int FLAT_TOP_SAMPLES = 4;

  private static final double LEAST_FLAT_TOP = 0.1 * Unit.GRAVITY;
  private static final double STEEP_COUNTS = 10;

  private final double clippingLevel;
  private final boolean accelerometer;
  private double lastValue = Double.NaN;
  private double lastStep;
  private double count = Double.POSITIVE_INFINITY;
  private int equalRows;
  private double highestSeen = Double.NaN;
  private double lowestSeen = Double.NaN;

  /** For a sensor that counts as clipped from a share of its stated range. */
  public ClipDetector(Sensor sensor, double share) {
    this.clippingLevel =
        share * Objects.requireNonNullElse(sensor.fullScale(), Double.POSITIVE_INFINITY);
    this.accelerometer = sensor.kind() == Sensor.Kind.ACCELERATION;
  }

  public void accept(double value) {
    if (value == lastValue) {
      equalRows++;
      if (isOnFlatTop(1)) {
        highestSeen = value > 0 ? value : highestSeen;
        lowestSeen = value < 0 ? value : lowestSeen;
      }
    } else {
      lastStep = value - lastValue;
      count = Math.abs(lastStep) < count ? Math.abs(lastStep) : count;
      lastValue = value;
      equalRows = 0;
    }
  }

  public boolean isAtFullScale() {
    return Math.abs(lastValue) >= clippingLevel;
  }

  /** Once a flat top has shown the range, a single sample at that value is clipped too. */
  public boolean isAtEarlierFlatTop() {
    return lastValue == highestSeen || lastValue == lowestSeen;
  }

  /** For a channel whose samples lie so many rows apart. */
  public boolean isOnFlatTop(int rowsPerSample) {
    return accelerometer
        && equalRows >= (FLAT_TOP_SAMPLES - 1) * rowsPerSample
        && Math.abs(lastValue) > LEAST_FLAT_TOP
        && Math.signum(lastValue) * lastStep >= STEEP_COUNTS * count;
  }
}
