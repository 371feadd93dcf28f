package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.isowatch.compatibility.JavaProcess.PATIENCE;
import static org.isowatch.compatibility.ReleasedData.BUILDING;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.agent.Agent;
import org.isowatch.ingest.agent.FramePublisher;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;

/** Puts the version on the class path through simulated earthquakes, and keeps what it stores. */
final class DataRecorder {
  private static final double RATE = 25;
  private static final long SECOND = Nanos.PER_SECOND;
  private static final String OF_BUILDING = "buildings/" + BUILDING;

  private final ReleasedData release;
  private final Path folder;
  private final Building building;
  private String token = "";
  private String testMessage = "";
  private List<String> cookies = List.of();

  private DataRecorder(Path folder) throws IOException {
    this.release = new ReleasedData(folder);
    this.folder = folder;
    Files.copy(Path.of("src/test/resources/building.yaml"), release.file("building.yaml"));
    this.building = BuildingFile.read(release.file("building.yaml")).building();
  }

  static void record(Path archive, Path scratch) throws Exception {
    DataRecorder recorder = new DataRecorder(Files.createDirectory(scratch.resolve("written")));
    recorder.runService();
    recorder.runDashboardAlone();
    recorder.fillSpool();
    new ExpectedValues(recorder.release, recorder.token, recorder.cookies, recorder.testMessage)
        .write(scratch);
    recorder.release.packInto(archive);
  }

  private void runService() throws Exception {
    try (JavaProcess command =
        JavaProcess.isowatch(
            folder,
            "user add engineer --role operator --building school --data data --password-stdin")) {
      command.type(JsonTrees.parse(ReleasedData.LOGIN).get("password").asText());
      assertThat(command.awaitExit()).as(command.output()).isZero();
    }
    token =
        run("token add script --role admin --data data")
            .lines()
            .filter(line -> !line.contains(" "))
            .findFirst()
            .orElseThrow();
    try (RecipientWebhooks receiver = RecipientWebhooks.refusingTheChief();
        RunningService service = new RunningService(folder, receiver.deliveryConfig(folder))) {
      ApiCaller api = new ApiCaller(service.dashboard, token);
      run("station add --building building.yaml --data data --config service.yaml -o station");
      importHistory(service.cluster);
      sendModes(service.cluster);
      Instant start = Instant.now().truncatedTo(ChronoUnit.HOURS).minus(Duration.ofHours(3));
      sendEarthquakes(service.cluster, api, start);
      // So long after the events that neither is assessed again.
      fillAnIndexBlock(service.cluster, start.plus(Duration.ofMinutes(38)));
      sendAgentReport(service);
      operate(api);
      // The tests send no frames. With this alert open already, silence changes nothing there.
      await()
          .atMost(PATIENCE)
          .until(() -> api.get("alerts?state=open").findValuesAsText("check").contains("no-data"));
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  receiver.taken().stream()
                      .anyMatch(message -> message.at("/alert/check").asText().equals("no-data")));
      keepTopicsForGood(service.cluster);
      service.stop();
    }
  }

  /** Only a dashboard that runs apart from the alerts writes to this topic. */
  private void runDashboardAlone() throws IOException {
    try (RunningService service = new RunningService(folder, "", "dashboard")) {
      await()
          .atMost(PATIENCE)
          .until(() -> !TopicMessage.readFrom(service.cluster, "isowatch.ageing", 0).isEmpty());
      service.stop();
    }
  }

  private void importHistory(Cluster cluster) throws IOException {
    StringBuilder table = new StringBuilder("time,f1,temperature\n");
    Instant first = Instant.parse("2026-03-01T00:00:00Z");
    for (int row = 0; row < 12; row++) {
      table.append(
          String.format(
              Locale.ROOT,
              "%s,%.3f,%d\n",
              first.plus(Duration.ofHours(6L * row)),
              1.2 - 0.002 * row,
              2 + row));
    }
    Files.writeString(release.file("modes.csv"), table);
    run("import --building building.yaml --table modes.csv --kafka " + cluster.address());
    writeCsv(earthquakes(0.2, 75).startingAt(first), release.file("old.csv"));
    run("import --building building.yaml old.csv --kafka " + cluster.address());
  }

  /** Made up, as finding modes takes too much data. A mode is named at its third sighting. */
  private static void sendModes(Cluster cluster) {
    Mode mode = new Mode(1.19, 0.02, new double[] {0.9, 1});
    ModalSurvey survey =
        new ModalSurvey(
            List.of("BASE.X", "ROOF.X"),
            3600,
            true,
            List.of(mode),
            new double[] {9.8},
            List.of("BASE.Y is left out."));
    try (Publisher publisher = new Publisher(cluster)) {
      for (int hour = 0; hour < 3; hour++) {
        Instant time = Instant.parse("2026-03-05T00:00:00Z").plus(Duration.ofHours(hour));
        publisher.send(
            Topic.OBSERVATIONS.recordOf(
                BUILDING, new Observations(BUILDING, time, true, survey, List.of())));
      }
      publisher.flush();
    }
  }

  /** A drill and two earthquakes. Part of the first comes late, and gives it a second revision. */
  private void sendEarthquakes(Cluster cluster, ApiCaller api, Instant start)
      throws InterruptedException {
    List<Frame> seconds = earthquakes(1.5, 185).startingAt(start).frames(SECOND).toList();
    send(cluster, seconds.subList(0, 10));
    // Once the hourly search for modes has passed this hour, no later start adds to the history.
    await()
        .atMost(PATIENCE)
        .until(() -> Files.exists(release.file("data/archive/school/surveyed-until.txt")));
    send(cluster, seconds.subList(0, 18), FrameTopic.DRILL_HEADER);
    send(cluster, seconds.subList(10, 22));
    send(cluster, seconds.subList(24, 183));
    send(cluster, seconds.subList(183, seconds.size()), FrameTopic.REPLAY_HEADER);
    awaitRevisions(api, 4);
    try (FramePublisher publisher = FramePublisher.to(cluster.address(), BUILDING, note -> {})) {
      seconds.subList(22, 24).forEach(publisher::sendBacklog);
      publisher.flush();
    }
    awaitRevisions(api, 5);
    await()
        .atMost(PATIENCE)
        .until(() -> !TopicMessage.readFrom(cluster, "isowatch.late-shaking", 0).isEmpty());
  }

  /** The archive indexes a day file from 256 KiB on. A repeated quiet second packs to little. */
  private void fillAnIndexBlock(Cluster cluster, Instant start) throws InterruptedException {
    double[] samples =
        IntStream.range(0, 30_000).mapToDouble(index -> index % RATE / 1e4).toArray();
    try (FramePublisher publisher = FramePublisher.to(cluster.address(), BUILDING, note -> {})) {
      publisher.sendBacklog(
          new Frame(List.of(new Trace("ROOF.X", Nanos.of(start), RATE, samples, null)), true));
      publisher.flush();
    }
    await().atMost(PATIENCE).until(() -> Files.exists(release.file("data/archive/school/index")));
  }

  private static void send(Cluster cluster, List<Frame> frames, String... headers)
      throws InterruptedException {
    try (FramePublisher publisher = FramePublisher.to(cluster.address(), BUILDING, note -> {})) {
      Stream.of(headers).forEach(publisher::markAs);
      frames.forEach(publisher::send);
      publisher.flush();
    }
  }

  /** Counts those of all events, the imported one and the drill included. */
  private static void awaitRevisions(ApiCaller api, int count) {
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                api.get("events?drills=true").findValues("revision").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum()
                    >= count);
  }

  /** Ten seconds of shaking in every 100. Rounded to counts or mm/s², to keep the files small. */
  private Recording earthquakes(double scale, double seconds) {
    GroundMotion full = ArtificialAccelerogram.fittedTo(building.designSpectrum(), 1);
    int length = (int) (10 * full.rate());
    GroundMotion ground =
        GroundMotion.of(
                Arrays.copyOf(full.x(), length), Arrays.copyOf(full.y(), length), full.rate())
            .times(scale)
            .after(15)
            .every(100);
    Recording exact =
        new Simulator(building, ground, new Imperfections(1, 1, 0.03, 1e-3), RATE, 1)
            .record(seconds);
    List<Trace> rounded = new ArrayList<>();
    for (Trace trace : exact.traces()) {
      double steps = trace.channel().equals("ROOF.X") ? 1000 : 1;
      double[] samples =
          DoubleStream.of(trace.samples())
              .map(value -> Math.round(value * steps) / steps)
              .toArray();
      rounded.add(new Trace(trace.channel(), trace.start(), trace.rate(), samples, trace.unit()));
    }
    return new Recording(rounded, exact.dated(), exact.simulated());
  }

  /** A watched folder would put its path into the report, so the source is a silent Shake. */
  private void sendAgentReport(RunningService service) throws IOException {
    String shake =
        "{shake: '127.0.0.1:%d', senders: [{address: 127.0.0.1, station: XX.SCH, rate: 25 Hz}]}"
            .formatted(RunningService.freePort());
    try (Agent unused = RunningService.startAgent(folder, service.stationAddress, shake)) {
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  new ApiCaller(service.dashboard, token)
                      .get("alerts")
                      .findValuesAsText("check")
                      .contains("source-down"));
    }
  }

  private void operate(ApiCaller api) {
    cookies = api.post("login", ReleasedData.LOGIN).headers().allValues("Set-Cookie");
    String alarm =
        api.get("alerts")
            .get("alerts")
            .valueStream()
            .filter(alert -> alert.get("level").asText().equals("alarm"))
            .findFirst()
            .orElseThrow()
            .get("id")
            .asText();
    api.post("alerts/" + alarm + "/acknowledgement", "{\"note\": \"Еду на место\"}");
    api.post(
        OF_BUILDING + "/inspections",
        """
        {"outcome": "defects", "checklist": {"bearings": "sound", "moat": "defect"}, "notes": "Rubble in the moat",
         "measurements": [{"kind": "clearance", "where": "north", "value_m": 0.41}]}
        """);
    api.post(
        OF_BUILDING + "/baseline",
        "{\"reason\": \"New partitions\", \"time\": \"2026-03-02T00:00:00Z\"}");
    Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
    String window =
        "{\"building\": \"school\", \"from\": \"%s\", \"until\": \"%s\", \"reason\": \"New cables\"}"
            .formatted(tomorrow, tomorrow.plusSeconds(3600));
    api.post("maintenance", window);
    String cancelled = idIn(api.post("maintenance", window));
    await().atMost(PATIENCE).until(() -> api.get("maintenance").get("windows").size() == 2);
    api.delete("maintenance/" + cancelled);
    testMessage = idIn(api.post("test-message", "{\"recipient\": \"engineer\"}"));
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                api.get("alerts/" + testMessage + "/deliveries")
                    .findValuesAsText("state")
                    .contains("sent"));
  }

  private static String idIn(HttpResponse<String> answer) {
    return JsonTrees.parse(answer.body()).get("id").asText();
  }

  /** Otherwise the broker of a later test would delete the messages as too old. */
  private static void keepTopicsForGood(Cluster cluster) throws Exception {
    AlterConfigOp forGood =
        new AlterConfigOp(
            new ConfigEntry(TopicConfig.RETENTION_MS_CONFIG, "-1"), AlterConfigOp.OpType.SET);
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", cluster.address()))) {
      Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
      for (String topic : admin.listTopics().names().get()) {
        changes.put(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(forGood));
      }
      admin.incrementalAlterConfigs(changes).all().get();
    }
  }

  /** The agent takes ten quiet seconds from a file, while its broker does not answer. */
  private void fillSpool() throws IOException {
    Recording quiet =
        earthquakes(0, 10)
            .startingAt(Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(3600));
    writeCsv(quiet, Files.createDirectory(release.file("watched")).resolve("quiet.csv"));
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Agent unused =
            RunningService.startAgent(
                folder, "127.0.0.1:" + silent.getLocalPort(), "{folder: watched, settle: 0.1 s}")) {
      await().atMost(PATIENCE).until(this::agentHasTakenTheFile);
    }
  }

  private boolean agentHasTakenTheFile() throws IOException {
    try (Stream<Path> tree = Files.walk(release.file("station/spool"))) {
      return tree.filter(file -> file.toString().endsWith(".json"))
          .map(InputFiles::text)
          .anyMatch(text -> text.contains("\"taken\":{\"quiet.csv\""));
    }
  }

  private String run(String arguments) throws IOException {
    try (JavaProcess command = JavaProcess.isowatch(folder, arguments)) {
      assertThat(command.awaitExit()).as(command.output()).isZero();
      return command.output();
    }
  }

  private static void writeCsv(Recording recording, Path file) throws IOException {
    try (Writer writer = Files.newBufferedWriter(file)) {
      CsvRecord.write(recording, writer);
    }
  }
}
