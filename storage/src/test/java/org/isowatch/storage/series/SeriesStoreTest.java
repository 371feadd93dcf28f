package org.isowatch.storage.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.InfluxServer;
import org.isowatch.core.waveform.Nanos;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract, held against both stores. */
class SeriesStoreTest {
  private static final Instant DAY = Instant.parse("2026-03-01T00:00:00Z");
  private static final Instant END = DAY.plus(Duration.ofDays(9));
  private static final Measurement.Kind KIND = Measurement.Kind.ACCELERATION;

  @TempDir static Path folder;
  private static InfluxServer server;

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  private static InfluxAddress newDatabase() throws IOException {
    server = server == null ? new InfluxServer(folder).start() : server;
    return InfluxAddress.parse(server.url + "/" + UUID.randomUUID(), Map.of());
  }

  private static SeriesStore open(boolean influx) throws IOException {
    return influx
        ? SeriesStore.inInflux(newDatabase())
        : SeriesStore.inSqlite(folder.resolve(UUID.randomUUID() + ".sqlite"));
  }

  @Test
  void readOfYearsDoesNotShareTheLockThatPagesNeed() throws Exception {
    try (SqlitePoints points = SqlitePoints.open(folder.resolve("years.sqlite"))) {
      SeriesPoint point = new SeriesPoint("f1", 5, 1.5, 1, 2);
      points.write("frequency", "clinic", List.of(point));
      FutureTask<List<SeriesPoint>> read =
          new FutureTask<>(() -> points.read("frequency", "clinic", 0, Nanos.of(END)));
      synchronized (points) {
        new Thread(read).start();
        assertThat(read.get(30, TimeUnit.SECONDS)).containsExactly(point);
      }
    }
  }

  private static Measurement at(String name, double hour, double value) {
    return new Measurement(KIND, name, DAY.plusNanos(Nanos.ofSeconds(3600 * hour)), value);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rollUpsKeepPeaksAndOutliveTheirMeasurements(boolean influx) throws IOException {
    try (SeriesStore store = open(influx)) {
      store.add("a", List.of(at("roof", 30, 2), at("roof", 1, 1), at("roof", 2, 9)));
      store.add("a", List.of(at("roof", 2, 7), at("roof", 23, 1)));
      store.add("b", List.of(at("roof", 3, 100)));
      assertThat(store.read("a", KIND, DAY, END).get(0).values()).containsExactly(1, 7, 1, 2);

      store.removeBefore(KIND, DAY.plus(Duration.ofHours(40)));

      assertThat(store.read("a", KIND, DAY, END).get(0).values()).containsExactly(2);
      SeriesStore.Daily daily = store.readDaily("a", KIND, DAY, END).get(0);
      assertThat(daily.days()).containsExactly(DAY.getEpochSecond(), DAY.getEpochSecond() + 86_400);
      assertThat(List.of(daily.mean(), daily.least(), daily.most()))
          .containsExactly(new double[] {3, 2}, new double[] {1, 2}, new double[] {7, 2});
      assertThat(store.read("a", Measurement.Kind.DAMPING, DAY, END)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unknownValueIsLeftOutAndTwoPointsInOneSecondAreBothKept(boolean influx) throws IOException {
    try (SeriesStore store = open(influx)) {
      store.add(
          "a",
          List.of(
              at("roof", 1, 0),
              at("roof", 1.0001, 1.5e-9),
              at("roof", 2, Double.NaN),
              at("base", 2, Double.POSITIVE_INFINITY)));

      assertThat(store.read("a", KIND, DAY, END))
          .singleElement()
          .satisfies(series -> assertThat(series.values()).containsExactly(0, 1.5e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesStayText(boolean influx) throws IOException {
    String name = "этаж 2, a=b \"'; DROP 50%5C \\";
    try (SeriesStore store = open(influx)) {
      store.add("a", List.of(at(name, 1, 1)));

      assertThat(store.read("a", KIND, DAY, END))
          .extracting(TimeSeries::name)
          .containsExactly(name);
      assertThat(store.read("a' OR 'x'='x", KIND, DAY, END)).isEmpty();
    }
  }

  @Test
  void everyQueryOfTheGrafanaDashboardGivesRows() throws IOException {
    InfluxAddress address = newDatabase();
    try (SeriesStore store = SeriesStore.inInflux(address)) {
      store.add(
          "clinic",
          Stream.of(Measurement.Kind.values())
              .map(kind -> new Measurement(kind, "f1", DAY, 1))
              .toList());
    }
    JsonNode dashboard =
        ApiClient.parse(Files.readString(Path.of("..", "deploy", "grafana", "isowatch.json")));
    List<String> queries =
        dashboard.findValues("query").stream()
            .map(JsonNode::asText)
            .filter(query -> query.matches("(SELECT|SHOW) .*"))
            .toList();

    assertThat(queries)
        .hasSize(dashboard.get("panels").size() + 1)
        .allSatisfy(
            query -> {
              String filled =
                  query
                      .replace("$building", "clinic")
                      .replace("$timeFilter", "time > 0 AND time < '2027-01-01'")
                      .replace("$__interval", "7d");
              assertThat(
                      ApiClient.parse(
                              new ApiClient(URI.create(server.url))
                                  .text(
                                      "/query?db="
                                          + address.database()
                                          + "&q="
                                          + URLEncoder.encode(filled, UTF_8)))
                          .at("/results/0/series/0/values"))
                  .as(filled)
                  .isNotEmpty();
            });
  }
}
