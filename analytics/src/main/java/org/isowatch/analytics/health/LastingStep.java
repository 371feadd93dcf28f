package org.isowatch.analytics.health;

import java.util.List;
import java.util.Optional;
import org.isowatch.core.unit.Unit;

/**
 * A change of an accelerometer's offset that the shaking hid. It shows afterwards, as a velocity
 * that goes on growing along a straight line; the step came where that line crosses zero.
 *
 * @param size m/s²
 */
public record LastingStep(int row, double size) {
  /** Smaller steps, such as a slight tilt gives, are the displacement filter's own business. */
  public static final double LEAST = 0.0015 * Unit.GRAVITY;

  /** The line is fitted to so many last seconds. */
  private static final double TAIL = 12;

  /** Over that time it must rise by this many times the scatter about it. */
  private static final double CLEARLY = 6;

  /** Looks at one channel of rows without offsets. */
  public static Optional<LastingStep> in(List<double[]> rows, int channel, double rate) {
    int tail = (int) (TAIL * rate);
    if (rows.size() < tail) {
      return Optional.empty();
    }
    double[] velocity = rows.stream().mapToDouble(row -> row[channel] / rate).toArray();
    for (int index = 1; index < velocity.length; index++) {
      velocity[index] += velocity[index - 1];
    }
    double weights = 0;
    double sum = 0;
    double squares = 0;
    double moment = 0;
    double inertia = 0;
    for (int index = 0; index < tail; index++) {
      // Tapered, so that what still swings adds little.
      double time = (index + 0.5 - tail / 2.0) / rate;
      double weight = Math.pow(Math.cos(Math.PI * time / TAIL), 2);
      double value = velocity[rows.size() - tail + index];
      weights += weight;
      sum += weight * value;
      squares += weight * value * value;
      moment += weight * value * time;
      inertia += weight * time * time;
    }
    double slope = moment / inertia;
    double mean = sum / weights;
    double scatter = Math.sqrt(Math.max(0, (squares - slope * moment) / weights - mean * mean));
    double row = rows.size() - tail / 2.0 - rate * mean / slope;
    boolean found = Math.abs(slope) > LEAST && Math.abs(slope) * TAIL > CLEARLY * scatter;
    return found
        ? Optional.of(
            new LastingStep((int) Math.max(0, Math.min(rows.size(), Math.round(row))), slope))
        : Optional.empty();
  }

  public void removeFrom(List<double[]> rows, int channel) {
    rows.subList(row, rows.size()).forEach(each -> each[channel] -= size);
  }
}
