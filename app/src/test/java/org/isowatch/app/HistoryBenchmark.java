package org.isowatch.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.analytics.trend.Watch;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.InfluxServer;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.series.InfluxAddress;
import org.isowatch.storage.series.SeriesStore;

/** Times the history route over ten simulated years of eight modes, with each kind of store. */
public final class HistoryBenchmark {
  private static final int HOURS = 87_660;

  private HistoryBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "history").toAbsolutePath();
    try (InfluxServer server = new InfluxServer(folder).start();
        SeriesStore sqlite = SeriesStore.inSqlite(folder.resolve("series.sqlite"));
        SeriesStore influx = SeriesStore.inInflux(InfluxAddress.parse(server.url, Map.of()));
        Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
        Dashboard dashboard =
            Dashboard.start(
                List.of(Clinic.BUILDING), catalogue, new EventRecords(folder), 0, new Healthy())) {
      for (SeriesStore store : List.of(sqlite, influx)) {
        fill(store, catalogue);
        dashboard.logbook().connect(store);
        ApiClient api = new ApiClient(dashboard.address());
        double[] millis = new double[21];
        int bytes = 0;
        for (int run = 0; run < millis.length; run++) {
          long began = System.nanoTime();
          bytes = api.fetch("/api/v1/buildings/clinic/history").body().length;
          millis[run] = (System.nanoTime() - began) / 1e6;
        }
        System.out.printf(
            Locale.ROOT,
            "%s: %d bytes, first %.0f ms, median %.0f ms%n",
            store.equals(sqlite) ? "SQLite" : "InfluxDB",
            bytes,
            millis[0],
            StatUtils.percentile(millis, 50));
      }
    }
  }

  private static void fill(SeriesStore store, Catalogue catalogue) throws IOException {
    Random random = new Random(1);
    Instant start = Clinic.START.minus(Duration.ofHours(HOURS));
    List<Measurement> some = new ArrayList<>();
    for (int hour = 0; hour < HOURS; hour++) {
      Instant time = start.plus(Duration.ofHours(hour));
      some.add(
          new Measurement(Measurement.Kind.TEMPERATURE, "T", time, 15 + 5 * random.nextGaussian()));
      for (int index = 1; index <= 8; index++) {
        some.add(
            new Measurement(
                Measurement.Kind.FREQUENCY,
                "f" + index,
                time,
                index + 0.005 * random.nextGaussian()));
        some.add(
            new Measurement(
                Measurement.Kind.DAMPING, "f" + index, time, 0.02 + 0.002 * random.nextGaussian()));
        if (index <= 4) {
          some.add(
              new Measurement(
                  Measurement.Kind.ACCELERATION,
                  "level" + index,
                  time,
                  0.01 * random.nextDouble()));
        }
      }
      if (hour % 2000 == 0 || hour == HOURS - 1) {
        store.add("clinic", some);
        some.clear();
      }
    }
    TimeSeries temperature =
        store.read("clinic", Measurement.Kind.TEMPERATURE, start, Clinic.START).get(0);
    catalogue
        .history()
        .save(
            "clinic",
            Standing.NONE.withSeries(
                Instant.EPOCH,
                store.read("clinic", Measurement.Kind.FREQUENCY, start, Clinic.START).stream()
                    .map(series -> Watch.over(series, temperature, null))
                    .toList()));
  }

  private static final class Healthy implements Dashboard.Vitals {
    @Override
    public List<String> problems() {
      return List.of();
    }

    @Override
    public String metrics() {
      return "";
    }
  }
}
