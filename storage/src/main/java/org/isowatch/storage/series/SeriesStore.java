package org.isowatch.storage.series;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.waveform.Nanos;

/**
 * Every building's measurements, and each day's mean and extremes of them, which are kept for good.
 */
public final class SeriesStore implements AutoCloseable {
  private static final long DAY = Duration.ofDays(1).toNanos();

  /** One series rolled up by the day in UTC. Times are in seconds since 1970. */
  public record Daily(
      String name,
      @JsonProperty("epoch_s") long[] days,
      double[] mean,
      double[] least,
      double[] most) {}

  private final PointStore points;

  private SeriesStore(PointStore points) {
    this.points = points;
  }

  public static SeriesStore inSqlite(Path file) {
    return new SeriesStore(SqlitePoints.open(file));
  }

  /** Does not wait for the server, which may be down. */
  public static SeriesStore inInflux(InfluxAddress address) {
    return new SeriesStore(new InfluxPoints(address));
  }

  /** Storing a measurement again changes nothing. */
  public void add(String building, List<Measurement> measurements) throws IOException {
    for (Measurement.Kind kind : Measurement.Kind.values()) {
      List<SeriesPoint> fresh = new ArrayList<>();
      for (Measurement each : measurements) {
        if (each.kind() == kind) {
          long time = Nanos.of(each.time());
          fresh.add(new SeriesPoint(each.name(), time, each.value(), Double.NaN, Double.NaN));
        }
      }
      if (!fresh.isEmpty()) {
        points.write(kind.toString(), building, fresh);
        rollUp(kind, building, fresh);
      }
    }
  }

  private void rollUp(Measurement.Kind kind, String building, List<SeriesPoint> fresh)
      throws IOException {
    LongSummaryStatistics times = fresh.stream().mapToLong(SeriesPoint::time).summaryStatistics();
    long from = dayOf(times.getMin());
    long to = dayOf(times.getMax()) + DAY;
    List<SeriesPoint> days = new ArrayList<>();
    for (List<SeriesPoint> series : byName(points.read(kind.toString(), building, from, to))) {
      String name = series.get(0).name();
      Map<Long, DoubleSummaryStatistics> byDay = new HashMap<>();
      for (SeriesPoint point : series) {
        byDay
            .computeIfAbsent(dayOf(point.time()), day -> new DoubleSummaryStatistics())
            .accept(point.value());
      }
      byDay.forEach(
          (day, values) ->
              days.add(
                  new SeriesPoint(
                      name, day, values.getAverage(), values.getMin(), values.getMax())));
    }
    points.write(kind + "_daily", building, days);
  }

  /** Each series of a kind from one time up to another, by name, with times to the second. */
  public List<TimeSeries> read(String building, Measurement.Kind kind, Instant from, Instant to)
      throws IOException {
    List<TimeSeries> found = new ArrayList<>();
    List<SeriesPoint> all = points.read(kind.toString(), building, Nanos.of(from), Nanos.of(to));
    for (List<SeriesPoint> series : byName(all)) {
      found.add(
          new TimeSeries(
              series.get(0).name(), seconds(series), column(series, SeriesPoint::value)));
    }
    return found;
  }

  public List<Daily> readDaily(String building, Measurement.Kind kind, Instant from, Instant to)
      throws IOException {
    List<Daily> found = new ArrayList<>();
    List<SeriesPoint> all =
        points.read(kind + "_daily", building, dayOf(Nanos.of(from)), Nanos.of(to));
    for (List<SeriesPoint> series : byName(all)) {
      double[] mean = column(series, SeriesPoint::value);
      double[] least = column(series, SeriesPoint::least);
      double[] most = column(series, SeriesPoint::most);
      found.add(new Daily(series.get(0).name(), seconds(series), mean, least, most));
    }
    return found;
  }

  /** Removes whole days of measurements, and leaves their roll-ups. */
  public void removeBefore(Measurement.Kind kind, Instant time) throws IOException {
    points.removeBefore(kind.toString(), dayOf(Nanos.of(time)));
  }

  private static Collection<List<SeriesPoint>> byName(List<SeriesPoint> all) {
    return new TreeMap<>(all.stream().collect(Collectors.groupingBy(SeriesPoint::name))).values();
  }

  private static long[] seconds(List<SeriesPoint> series) {
    return series.stream()
        .mapToLong(point -> Math.floorDiv(point.time(), Nanos.PER_SECOND))
        .toArray();
  }

  private static double[] column(List<SeriesPoint> series, ToDoubleFunction<SeriesPoint> field) {
    return series.stream().mapToDouble(field).toArray();
  }

  private static long dayOf(long time) {
    return time - Math.floorMod(time, DAY);
  }

  @Override
  public void close() throws IOException {
    points.close();
  }
}
