package org.isowatch.analytics.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.demand.LayerPeaks;
import org.isowatch.analytics.demand.Peak;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** Thins the rows since the last reading to twenty points a second, keeping their extremes. */
public final class ReadingSeries {
  private static final long INTERVAL = Nanos.PER_SECOND / 20;
  private static final Point ALONG_X = new Point(1, 0);
  private static final Point ALONG_Y = new Point(0, 1);

  private final Building building;
  private final int[] levels;
  private final Peak[] resultants;

  /** Each holds x and y of every instrumented level, then x and y of every layer. */
  private final List<double[]> points = new ArrayList<>();

  private final List<Long> times = new ArrayList<>();

  public ReadingSeries(ChannelLayout layout) {
    this.building = layout.building();
    this.levels = layout.instrumentedLevels();
    this.resultants = Stream.generate(Peak::new).limit(levels.length).toArray(Peak[]::new);
  }

  public void add(long time, Floors floors, @Nullable LiveEvent event) {
    double[] point = pointAt(time);
    int column = 0;
    for (int index = 0; index < levels.length; index++) {
      SensorGroup group = floors.accelerometersOn(levels[index]);
      resultants[index].observe(group.resultant(), group.resultant(), true);
      for (Point direction : List.of(ALONG_X, ALONG_Y)) {
        boolean seen =
            group.fit().directions() == 2
                || (group.fit().directions() == 1
                    && Math.abs(group.fit().axis().dot(direction)) > 0.1);
        double value = seen ? group.along(direction) : Double.NaN;
        if (Double.isNaN(point[column]) || Math.abs(value) > Math.abs(point[column])) {
          point[column] = value;
        }
        column++;
      }
    }
    for (int layer = 0; layer < building.isolation().size(); layer++) {
      PlanMotion motion = event == null ? null : event.motionOf(layer);
      point[column++] = motion == null ? Double.NaN : motion.x();
      point[column++] = motion == null ? Double.NaN : motion.y();
    }
  }

  private double[] pointAt(long time) {
    int last = times.size() - 1;
    if (last < 0 || Math.floorDiv(times.get(last), INTERVAL) != Math.floorDiv(time, INTERVAL)) {
      double[] point = new double[2 * (levels.length + building.isolation().size())];
      Arrays.fill(point, Double.NaN);
      points.add(point);
      times.add(time);
      return point;
    }
    times.set(last, time);
    return points.get(last);
  }

  /** Milliseconds from each point to a time. */
  public double[] agesAt(long time) {
    return times.stream().mapToDouble(each -> 1000 * Nanos.toSeconds(time - each)).toArray();
  }

  public List<Reading.Floor> floors() {
    return IntStream.range(0, levels.length)
        .mapToObj(
            index ->
                new Reading.Floor(
                    building.levels().get(levels[index]).id(),
                    resultants[index].value(),
                    column(2 * index),
                    column(2 * index + 1)))
        .toList();
  }

  public List<Reading.Layer> layers(@Nullable LiveEvent event) {
    List<Reading.Layer> layers = new ArrayList<>();
    for (int index = 0; index < building.isolation().size(); index++) {
      LayerPeaks peaks = event == null ? null : event.demands().layers().get(index);
      int first = 2 * (levels.length + index);
      layers.add(
          new Reading.Layer(
              building.isolation().get(index).name(),
              peaks == null ? Double.NaN : peaks.centre.value(),
              peaks == null ? Double.NaN : peaks.worstBearing(),
              column(first),
              column(first + 1)));
    }
    return layers;
  }

  private double[] column(int column) {
    return points.stream().mapToDouble(point -> point[column]).toArray();
  }

  public void clear() {
    points.clear();
    times.clear();
    Arrays.setAll(resultants, index -> new Peak());
  }
}
