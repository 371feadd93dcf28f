package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.analytics.floors.VerticalGroup;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.jspecify.annotations.Nullable;

/** The acceleration of each instrumented level through a record; NaN where data is missing. */
final class FloorMotions {
  private static final double DAMPING = 0.05;
  private static final String VERTICAL = "z";

  private record Series(int level, String direction, DoubleSupplier now, double[] values) {}

  private final double rate;
  private final List<Series> series = new ArrayList<>();
  private int length;

  /** For floors that have not yet taken a row. */
  FloorMotions(AlignedRecord record, Floors floors) {
    this.rate = record.rate();
    int rows = record.rows().size();
    for (int level : record.layout().instrumentedLevels()) {
      SensorGroup group = floors.accelerometersOn(level);
      for (Point direction :
          group.intended().directions() == 2
              ? List.of(new Point(1, 0), new Point(0, 1))
              : List.of(group.intended().axis())) {
        series.add(
            new Series(
                level,
                nameOf(record.layout().building().plan(), direction),
                () -> group.fit().sees(direction) ? group.along(direction) : Double.NaN,
                new double[rows]));
      }
    }
    for (int level : floors.verticals().instrumentedLevels()) {
      VerticalGroup group = floors.verticals().on(level);
      series.add(
          new Series(
              level, VERTICAL, () -> group.works() ? group.heave() : Double.NaN, new double[rows]));
    }
  }

  private static String nameOf(Plan plan, Point direction) {
    if (Math.abs(direction.y()) < 1e-6) {
      return "x";
    }
    return Math.abs(direction.x()) < 1e-6 ? "y" : Math.round(plan.azimuthOf(direction)) + "°";
  }

  /** Takes the row that the floors have just solved. */
  void add() {
    for (Series each : series) {
      each.values[length] = each.now.getAsDouble();
    }
    length++;
  }

  /** A level's horizontal series, or else its vertical one, by the name of the direction. */
  Map<String, double[]> on(int level, boolean vertical) {
    Map<String, double[]> components = new LinkedHashMap<>();
    series.stream()
        .filter(each -> each.level == level && each.direction.equals(VERTICAL) == vertical)
        .forEach(each -> components.put(each.direction, each.values));
    return components;
  }

  static boolean isWhole(double[] values) {
    return DoubleStream.of(values).allMatch(Double::isFinite);
  }

  List<LevelResult.Component> horizontalResults(int level) {
    return on(level, false).entrySet().stream().map(this::result).toList();
  }

  LevelResult.@Nullable Component verticalResult(int level) {
    return on(level, true).entrySet().stream().map(this::result).findFirst().orElse(null);
  }

  /** A direction with a gap has no spectrum, as it would read low. */
  private LevelResult.Component result(Map.Entry<String, double[]> component) {
    double[] periods = Periods.standard();
    double[] values = component.getValue();
    double[] spectrum =
        isWhole(values)
            ? Oscillators.spectrumOf(values, rate, periods, DAMPING).pseudoAcceleration()
            : DoubleStream.of(periods).map(period -> Double.NaN).toArray();
    return new LevelResult.Component(
        component.getKey(),
        periods,
        spectrum,
        Downsampling.bucketFor(values.length) / (2 * rate),
        Downsampling.extremes(values));
  }
}
