package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;

/**
 * One level's horizontal acceleration through a record.
 *
 * @param components by the name of each monitored direction; NaN where data is missing
 */
record FloorMotion(int level, Map<String, double[]> components, double rate) {
  private static final double DAMPING = 0.05;

  static FloorMotion of(AlignedRecord record, int level) {
    Plan plan = record.layout().building().plan();
    SensorGroup group = new SensorGroup(record.layout(), level, Sensor.Kind.ACCELERATION);
    List<Point> directions =
        group.intended().directions() == 2
            ? List.of(new Point(1, 0), new Point(0, 1))
            : List.of(group.intended().axis());
    double[][] series = new double[directions.size()][record.rows().size()];
    for (int row = 0; row < record.rows().size(); row++) {
      group.solve(record.rows().get(row));
      for (int index = 0; index < series.length; index++) {
        series[index][row] =
            group.fit().sees(directions.get(index))
                ? group.along(directions.get(index))
                : Double.NaN;
      }
    }
    Map<String, double[]> components = new LinkedHashMap<>();
    for (Point direction : directions) {
      components.put(nameOf(plan, direction), series[components.size()]);
    }
    return new FloorMotion(level, components, record.rate());
  }

  private static String nameOf(Plan plan, Point direction) {
    if (Math.abs(direction.y()) < 1e-6) {
      return "x";
    }
    return Math.abs(direction.x()) < 1e-6 ? "y" : Math.round(plan.azimuthOf(direction)) + "°";
  }

  static boolean isWhole(double[] series) {
    return DoubleStream.of(series).allMatch(Double::isFinite);
  }

  /** A direction with a gap has no spectrum, as it would read low. */
  List<LevelResult.Component> results() {
    double[] periods = Periods.standard();
    List<LevelResult.Component> results = new ArrayList<>();
    components.forEach(
        (name, series) -> {
          double[] spectrum =
              isWhole(series)
                  ? Oscillators.spectrumOf(series, rate, periods, DAMPING).pseudoAcceleration()
                  : DoubleStream.of(periods).map(period -> Double.NaN).toArray();
          results.add(
              new LevelResult.Component(
                  name,
                  periods,
                  spectrum,
                  Downsampling.bucketFor(series.length) / (2 * rate),
                  Downsampling.extremes(series)));
        });
    return results;
  }
}
