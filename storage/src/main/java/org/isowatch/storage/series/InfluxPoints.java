package org.isowatch.storage.series;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.influxdb.InfluxDB;
import org.influxdb.InfluxDBException;
import org.influxdb.InfluxDBFactory;
import org.influxdb.dto.BatchPoints;
import org.influxdb.dto.BoundParameterQuery;
import org.influxdb.dto.Query;
import org.influxdb.dto.QueryResult;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Points in InfluxDB, through the routes of its version 1. Nothing is sent until the first use. */
final class InfluxPoints implements PointStore {
  private static final int BATCH = 5000;
  private static final List<String> FIELDS = List.of("value", "least", "most");

  private final InfluxAddress address;
  private final InfluxDB influx;
  private volatile boolean prepared;

  InfluxPoints(InfluxAddress address) {
    this.address = address;
    this.influx =
        address.password() == null
            ? InfluxDBFactory.connect(address.server())
            : InfluxDBFactory.connect(address.server(), address.user(), address.password());
  }

  @Override
  public void write(String table, String building, List<SeriesPoint> points) throws IOException {
    for (int from = 0; from < points.size(); from += BATCH) {
      BatchPoints batch = BatchPoints.database(address.database()).build();
      for (SeriesPoint point : points.subList(from, Math.min(points.size(), from + BATCH))) {
        // A tag cannot end in a backslash, so that character is percent-encoded.
        var line =
            org.influxdb.dto.Point.measurement(table)
                .time(point.time(), TimeUnit.NANOSECONDS)
                .tag("building", building)
                .tag("series", point.name().replace("%", "%25").replace("\\", "%5C"));
        double[] numbers = {point.value(), point.least(), point.most()};
        IntStream.range(0, numbers.length)
            .filter(field -> Double.isFinite(numbers[field]))
            .forEach(field -> line.addField(FIELDS.get(field), numbers[field]));
        if (line.hasFields()) {
          batch.point(line.build());
        }
      }
      if (!batch.getPoints().isEmpty()) {
        call(
            () -> {
              influx.write(batch);
              return new QueryResult();
            });
      }
    }
  }

  @Override
  public List<SeriesPoint> read(String table, String building, long from, long to)
      throws IOException {
    String select =
        "SELECT \"value\", \"least\", \"most\" FROM \"%s\" WHERE \"building\" = $building AND time >= %s AND time < %s GROUP BY \"series\""
            .formatted(table, from, to);
    Query query =
        BoundParameterQuery.QueryBuilder.newQuery(select)
            .forDatabase(address.database())
            .bind("building", building)
            .create();
    List<SeriesPoint> points = new ArrayList<>();
    for (QueryResult.Series series : call(() -> influx.query(query))) {
      String name =
          requireNonNull(series.getTags().get("series")).replace("%5C", "\\").replace("%25", "%");
      for (List<Object> row : series.getValues()) {
        // As text, since a JSON number could not hold the nanoseconds.
        long time = Nanos.of(Instant.parse((String) row.get(0)));
        points.add(new SeriesPoint(name, time, number(row, 1), number(row, 2), number(row, 3)));
      }
    }
    return points;
  }

  private static double number(List<Object> row, int column) {
    return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  @Override
  public void removeBefore(String table, long time) throws IOException {
    String delete = "DELETE FROM \"" + table + "\" WHERE time < " + time;
    call(() -> influx.query(new Query(delete, address.database(), true)));
  }

  private List<QueryResult.Series> call(Supplier<QueryResult> request) throws IOException {
    try {
      prepare();
      QueryResult answer = request.get();
      List<QueryResult.Series> series = new ArrayList<>();
      requireNoError(answer.getError());
      for (QueryResult.Result result :
          Objects.requireNonNullElse(answer.getResults(), List.<QueryResult.Result>of())) {
        requireNoError(result.getError());
        series.addAll(Objects.requireNonNullElse(result.getSeries(), List.of()));
      }
      return series;
    } catch (InfluxDBException failure) {
      prepared = false;
      throw new IOException(
          "InfluxDB at " + address.server() + ": " + failure.getMessage(), failure);
    }
  }

  private static void requireNoError(@Nullable String error) {
    if (error != null) {
      throw new InfluxDBException(error);
    }
  }

  /** Long shards, as a query of ten years would else open five hundred. */
  private void prepare() {
    if (!prepared) {
      String create = "CREATE DATABASE \"" + address.database() + "\" WITH SHARD DURATION 52w";
      try {
        influx.query(new Query(create, null, true));
      } catch (InfluxDBException refused) {
        // A user who may not make databases needs one made beforehand; the next request tells.
        LoggerFactory.getLogger(InfluxPoints.class)
            .debug("The database was not made: {}", refused.getMessage());
      }
      prepared = true;
    }
  }

  @Override
  public void close() {
    influx.close();
  }
}
