package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.kafka.common.utils.Utils;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.agent.FramePublisher;
import org.isowatch.ingest.agent.Playback;

/**
 * Starts, routes, alert latency and heap of a separate {@code serve} process, on data folders with
 * and without a simulated past. docs/operations.md has the method. Arguments may name the folders
 * to run: none, decade and lorries.
 */
public final class TenYearsBenchmark {
  private static final Path FOLDERS =
      Path.of(System.getProperty("java.io.tmpdir"), "isowatch-ten-years");
  private static final Path RELEASE =
      Stream.of("compatibility", "../compatibility")
          .map(module -> Path.of(module, "released", "data", "0.1.0.tar.xz"))
          .filter(Files::exists)
          .findFirst()
          .orElseThrow();

  private static final List<String> FLEET =
      IntStream.range(0, 200).mapToObj(number -> "b" + (1000 + number)).toList();
  private static final int DAYS = 3650;
  private static final int LORRY_DAYS = 365;
  private static final int SHAKEN = 12;

  /** Nine years ago these had a verdict that nobody inspected, and faults that nobody mended. */
  private static final String URGENT = FLEET.get(199);

  private static final String UNANSWERED = FLEET.get(198);
  private static final String ACKNOWLEDGED = FLEET.get(197);

  private final String name;
  private final List<JsonNode> messages = new CopyOnWriteArrayList<>();
  private final List<Double> latencies = new CopyOnWriteArrayList<>();

  private TenYearsBenchmark(String name) {
    this.name = name;
  }

  public static void main(String[] arguments) throws Exception {
    for (String name :
        arguments.length > 0 ? List.of(arguments) : List.of("none", "decade", "lorries")) {
      new TenYearsBenchmark(name).run();
    }
  }

  private boolean isLorries() {
    return name.equals("lorries");
  }

  private void run() throws Exception {
    Path made = generated();
    Path folder = FOLDERS.resolve("run");
    Utils.delete(folder.toFile());
    execute("cp", "-r", made, folder);
    execute("sync");
    try (WebhookServer webhook = new WebhookServer(this::receive)) {
      Path config = webhook.config(folder, "name: duty");
      Files.writeString(
          config, Files.readString(config).replace("structural", "[structural, sensor]"));
      try (ServeProcess serve =
          new ServeProcess(folder, folder.resolve("buildings"), "--config", config)) {
        serve.command.add(1, "-Xmx2g");
        start(serve, "first start");
        serve.stop();
        // Without a record of what was sent, only the snapshots say what is open and acknowledged.
        if (name.equals("decade")) {
          Path outbox = Path.of("data", "outbox.jsonl");
          execute("cp", made.resolve(outbox), folder.resolve(outbox));
          messages.clear();
        }
        start(serve, "next start");
        if (!isLorries()) {
          shake(serve);
        }
        timeRoutes(serve);
        String histogram =
            execute(
                Path.of(System.getProperty("java.home"), "bin", "jcmd"),
                serve.pid(),
                "GC.class_histogram");
        String[] words = histogram.strip().split("\\s+", -1);
        print("live heap %.0f MB", Long.parseLong(words[words.length - 1]) / 1e6);
        checkNothingIsForgotten(serve);
        serve.stop();
      }
    }
    Utils.delete(folder.toFile());
  }

  /** The folder is kept, and made again once its recent past is a day old. */
  private Path generated() throws Exception {
    Path folder = FOLDERS.resolve(name);
    Path done = folder.resolve("done");
    if (Files.exists(done)
        && Files.getLastModifiedTime(done)
            .toInstant()
            .isAfter(Instant.now().minus(Duration.ofDays(1)))) {
      return folder;
    }
    long began = System.nanoTime();
    Utils.delete(folder.toFile());
    Path buildings = Files.createDirectories(folder.resolve("buildings"));
    execute("tar", "-xJf", RELEASE, "-C", folder);
    Files.move(folder.resolve("building.yaml"), buildings.resolve("school.yaml"));
    List<String> ids = isLorries() ? List.of() : FLEET;
    for (String id : ids) {
      Files.writeString(
          buildings.resolve(id + ".yaml"), Clinic.YAML.replace("id: clinic", "id: " + id));
    }
    try (SimulatedPast past = new SimulatedPast(folder.resolve("data"), ids)) {
      if (name.equals("decade")) {
        addDecade(past);
      } else if (isLorries()) {
        addLorries(past);
      }
      past.finish();
    }
    Files.createFile(done);
    print("made in %.0f s", (System.nanoTime() - began) / 1e9);
    return folder;
  }

  private static void addDecade(SimulatedPast past) throws SQLException, IOException {
    for (int ago = DAYS; ago > 0; ago--) {
      for (int place = 0; place < FLEET.size(); place++) {
        String id = FLEET.get(place);
        Instant time = past.now.minus(Duration.ofDays(ago)).plusSeconds(60L * place);
        int day = ago + place;
        boolean lasting = ago == 9 * 365;
        if (lasting && id.equals(URGENT)) {
          past.event(id, time, Verdict.URGENT);
        } else if (day % 360 == 0) {
          past.warning(id, past.event(id, time, Verdict.INSPECT), time);
        } else if (day % 12 == 0) {
          past.event(id, time, Verdict.OK);
        }
        if (lasting && (id.equals(UNANSWERED) || id.equals(ACKNOWLEDGED))) {
          Alert open = past.trouble(id, Alert.Kind.SENSOR, "no-data", time, true);
          if (id.equals(ACKNOWLEDGED)) {
            past.acknowledge(open);
          }
        }
        if (day % 9 == 0) {
          past.acknowledge(past.trouble(id, Alert.Kind.SENSOR, "gap", time, false));
        }
        if (day % 180 == 179 && !id.equals(URGENT)) {
          past.trouble(id, Alert.Kind.AGEING, "inspection-routine", time, false);
          past.inspection(id, time, Inspection.Outcome.FIT);
        }
      }
    }
    past.series(FLEET, DAYS);
  }

  /**
   * What 0.1.0 made of a day of traffic: 400 events, two of them unknown, and 240 sensor alerts.
   */
  private static void addLorries(SimulatedPast past) throws SQLException, IOException {
    Instant first = past.now.minus(Duration.ofDays(LORRY_DAYS)).minusSeconds(120);
    for (int lorry = 0; lorry < 400 * LORRY_DAYS; lorry++) {
      Instant time = first.plusSeconds(216L * lorry);
      past.event("school", time, lorry % 200 == 0 ? Verdict.UNKNOWN : Verdict.OK);
      if (lorry % 5 < 3) {
        past.trouble("school", Alert.Kind.SENSOR, "spike", time, false);
      }
    }
  }

  private void start(ServeProcess serve, String which) throws IOException {
    long began = System.nanoTime();
    serve.start();
    double seconds = (System.nanoTime() - began) / 1e9;
    double processor =
        ProcessHandle.of(serve.pid())
                .orElseThrow()
                .info()
                .totalCpuDuration()
                .orElseThrow()
                .toMillis()
            / 1e3;
    print(
        "%s: healthy after %.1f s; %.1f s of processor, %.1f s without the compiler and warm-up; %s",
        which,
        seconds,
        processor,
        processor - warmingUpSeconds(serve.pid()),
        serve
            .api
            .text("/metrics")
            .lines()
            .filter(line -> line.startsWith("isowatch_snapshot"))
            .findFirst()
            .orElseThrow());
  }

  /** These threads work for as long as they are let, so a busy machine adds to their time. */
  private static double warmingUpSeconds(long pid) throws IOException {
    double seconds = 0;
    try (Stream<Path> threads = Files.list(Path.of("/proc", Long.toString(pid), "task"))) {
      for (Path thread : threads.toList()) {
        try {
          if (Files.readString(thread.resolve("comm"))
              .strip()
              .matches("C\\d Compiler.*|isowatch-(warm|dry).*")) {
            seconds +=
                Long.parseLong(Files.readString(thread.resolve("schedstat")).split(" ", 2)[0])
                    / 1e9;
          }
        } catch (NoSuchFileException ended) {
          // Its time stays in the total.
        }
      }
    }
    return seconds;
  }

  private void receive(JsonNode message) {
    Instant now = Instant.now();
    messages.add(message);
    JsonNode alert = message.path("alert");
    if (message.path("type").asText().equals("alert")
        && message.path("rise").asBoolean()
        && alert.path("kind").asText().equals("structural")
        && FLEET.subList(0, SHAKEN).contains(alert.path("building").asText())
        && alert.path("simulated").asBoolean()) {
      latencies.add(
          Duration.between(Instant.parse(alert.get("as_of").asText()), now).toNanos() / 1e6);
    }
  }

  /** Buildings shake at real speed, one after another, with samples stamped by the wall clock. */
  private void shake(ServeProcess serve) throws Exception {
    List<Callable<Object>> stations = new ArrayList<>();
    for (int place = 0; place < SHAKEN; place++) {
      String id = FLEET.get(place);
      double onset = 12 + 1.13 * place;
      Recording record =
          Clinic.record(
              Clinic.BUILDING,
              time -> 0.33 * Clinic.shape(time - onset, Clinic.LENGTH),
              36,
              Clinic.RATE);
      stations.add(
          () -> {
            try (FramePublisher publisher = FramePublisher.to(serve.kafka, id, note -> {})) {
              publisher.awaitBroker();
              Recording live = record.startingAt(Instant.now());
              Playback.play(live.frames(Frame.LENGTH).iterator(), live.start(), 1, publisher);
            }
            return id;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(SHAKEN);
    try {
      for (Future<Object> station : threads.invokeAll(stations)) {
        station.get();
      }
    } finally {
      threads.shutdown();
    }
    double[] millis = latencies.stream().mapToDouble(Double::doubleValue).toArray();
    print(
        "sample to webhook, %d rises: median %.0f ms, longest %.0f ms",
        millis.length, StatUtils.percentile(millis, 50), StatUtils.max(millis));
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () ->
                !serve
                    .api
                    .get("events?limit=" + SHAKEN)
                    .findValuesAsText("awaiting_assessment")
                    .contains("true"));
  }

  private void timeRoutes(ServeProcess serve) {
    String building = isLorries() ? "school" : FLEET.get(0);
    String event = serve.api.get("events?building=" + building).at("/events/0/id").asText();
    String oldest =
        serve
            .api
            .get("events?building=" + building + "&offset=" + (isLorries() ? 400 * LORRY_DAYS : 0))
            .get("events")
            .valueStream()
            .reduce((newer, older) -> older)
            .orElseThrow()
            .get("id")
            .asText();
    String alert = serve.api.get("alerts?building=" + building).at("/alerts/0/id").asText();
    Map<String, double[]> times = new TreeMap<>();
    for (String route :
        List.of(
            "buildings",
            "inspection-list",
            "current-alerts?drills=true",
            "alerts",
            "alerts?state=open",
            "alerts?building=" + building,
            "alerts?state=open&building=" + building,
            "alerts/" + alert,
            "alerts/" + alert + "/deliveries",
            "events",
            "events?building=" + building,
            "events/" + event,
            "events/" + oldest + "/summary",
            "buildings/" + building,
            "buildings/" + building + "/availability",
            "buildings/" + building + "/inspections",
            "buildings/" + building + "/history",
            "maintenance",
            "cap.atom")) {
      double[] millis = new double[7];
      for (int run = 0; run < millis.length; run++) {
        long began = System.nanoTime();
        assertThat(serve.api.status("/api/v1/" + route)).as(route).isEqualTo(200);
        millis[run] = (System.nanoTime() - began) / 1e6;
      }
      times.put(route, millis);
    }
    times.entrySet().stream()
        .sorted(Comparator.comparingDouble(route -> -StatUtils.max(route.getValue())))
        .limit(4)
        .forEach(
            route ->
                print(
                    "%s: median %.0f ms, longest %.0f ms",
                    route.getKey(),
                    StatUtils.percentile(route.getValue(), 50),
                    StatUtils.max(route.getValue())));
  }

  private void checkNothingIsForgotten(ServeProcess serve) {
    if (name.equals("decade")) {
      assertThat(serve.api.get("buildings/" + URGENT).get("status").asText()).isEqualTo("urgent");
      Instant longAgo = Instant.now().minus(Duration.ofDays(8 * 365));
      assertThat(messages)
          .map(message -> message.path("alert"))
          .filteredOn(
              alert ->
                  alert.has("raised_at")
                      && Instant.parse(alert.get("raised_at").asText()).isBefore(longAgo))
          .map(alert -> alert.get("building").asText())
          .containsOnly(UNANSWERED);
    } else if (isLorries()) {
      // Beside the lorries, the release's folder has three events and 21 alerts of its own.
      assertThat(serve.api.get("events?offset=" + 400 * LORRY_DAYS).get("events")).hasSize(3);
      assertThat(serve.api.get("alerts?offset=" + 240 * LORRY_DAYS).get("alerts").size())
          .isGreaterThanOrEqualTo(21);
      assertThat(serve.api.get("buildings/school").get("status").asText()).isEqualTo("urgent");
    }
  }

  private void print(String format, Object... values) {
    System.out.printf(
        Locale.ROOT,
        "%-8s %s (load %.1f)%n",
        name,
        String.format(Locale.ROOT, format, values),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  private static String execute(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
