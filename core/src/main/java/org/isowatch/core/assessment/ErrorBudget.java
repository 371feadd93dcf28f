package org.isowatch.core.assessment;

import java.util.stream.DoubleStream;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/**
 * The parts of a 95 % interval's half-width, in the unit of the figure. They add as squares.
 *
 * @param tilt of the sensors, in the shaking and as they were mounted
 * @param noise of the sensors in this record, with what the force law leaves open
 * @param layout what the sensors' places leave unseen
 */
@ApiStatus.Internal
public record ErrorBudget(
    double gain, double azimuth, double clockSkew, double tilt, double noise, double layout) {
  public double total() {
    return Math.sqrt(
        DoubleStream.of(gain, azimuth, clockSkew, tilt, noise, layout)
            .map(part -> part * part)
            .sum());
  }

  public ErrorBudget withLayout(double halfWidth) {
    return new ErrorBudget(gain, azimuth, clockSkew, tilt, noise, halfWidth);
  }

  public ErrorBudget over(double divisor) {
    return new ErrorBudget(
        gain / divisor,
        azimuth / divisor,
        clockSkew / divisor,
        tilt / divisor,
        noise / divisor,
        layout / divisor);
  }

  /**
   * The half-width of an interval as it is shown everywhere: a displacement's rounded up to 1 mm,
   * and a drift's to 0.01 %.
   */
  public static double roundedUp(double halfWidth, Unit unit) {
    double steps = unit == Unit.PER_CENT ? 1e4 : 1e3;
    // Stored assessments hold floats, which must round as the numbers that they came from.
    return Math.ceil((float) (steps * halfWidth)) / steps;
  }
}
