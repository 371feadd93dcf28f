package org.isowatch.app.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import uk.me.berndporr.iirj.Butterworth;

/**
 * The usual recipe, for comparison: a causal fourth-order 0.1 Hz high-pass, then two integrations.
 */
final class PlainHighPass {
  private PlainHighPass() {}

  /** The first layer's peak, from sensors along the plan's axes that share one rate and start. */
  static double peak(Building building, Recording recording) {
    IsolationLayer layer = building.isolation().get(0);
    double rate = recording.traces().get(0).rate();
    double[] squares = new double[recording.traces().get(0).length()];
    for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
      double[] above = along(axis, layer.above(), building, recording);
      double[] below = along(axis, layer.below(), building, recording);
      Butterworth filter = new Butterworth();
      filter.highPass(4, rate, 0.1);
      double velocity = 0;
      double displacement = 0;
      for (int row = 0; row < squares.length; row++) {
        velocity += filter.filter(above[row] - below[row]) / rate;
        displacement += velocity / rate;
        squares[row] += displacement * displacement;
      }
    }
    return Math.sqrt(DoubleStream.of(squares).max().orElseThrow());
  }

  /** The mean of a level's sensors along an axis, less their first three seconds' offset. */
  private static double[] along(Point axis, String level, Building building, Recording recording) {
    List<Sensor> sensors =
        building.sensors().stream()
            .filter(sensor -> sensor.isHorizontalAccelerometer() && sensor.level().equals(level))
            .filter(
                sensor -> Math.abs(building.plan().direction(sensor.azimuth()).dot(axis)) > 0.99)
            .toList();
    double[] mean = new double[recording.traces().get(0).length()];
    for (Sensor sensor : sensors) {
      Trace trace =
          recording.traces().stream()
              .filter(each -> each.channel().equals(sensor.channel()))
              .findFirst()
              .orElseThrow();
      double offset =
          DoubleStream.of(trace.samples()).limit((long) (3 * trace.rate())).average().orElseThrow();
      double weight =
          building.plan().direction(sensor.azimuth()).dot(axis) * sensor.scale() / sensors.size();
      Arrays.setAll(mean, row -> mean[row] + weight * (trace.samples()[row] - offset));
    }
    return mean;
  }
}
