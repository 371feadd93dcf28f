package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.isowatch.compatibility.JavaProcess.PATIENCE;
import static org.isowatch.compatibility.ReleasedData.BUILDING;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.net.HttpCookie;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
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
    recorder.fillSpool();
    recorder.noteTopics();
    recorder.noteReadings(scratch);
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
    try (WebhookReceiver receiver = WebhookReceiver.refusingTheChief();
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
    try (Admin admin = adminOf(cluster.address())) {
      Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
      for (String topic : admin.listTopics().names().get()) {
        changes.put(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(forGood));
      }
      admin.incrementalAlterConfigs(changes).all().get();
    }
  }

  private static Admin adminOf(String broker) {
    return Admin.create(Map.of("bootstrap.servers", broker));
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

  /** Reads the stopped service's topics with a broker alone, which adds nothing to them. */
  private void noteTopics() throws Exception {
    Instant stopped = Instant.now();
    Map<String, Long> endOffsets = new TreeMap<>();
    Map<String, Map<String, String>> commits = new TreeMap<>();
    Map<List<Object>, String> samples = new LinkedHashMap<>();
    try (EmbeddedBroker broker = EmbeddedBroker.start(release.file("data/kafka"), 0);
        Admin admin = adminOf(broker.address())) {
      for (String topic : new TreeSet<>(admin.listTopics().names().get())) {
        List<TopicMessage> messages =
            TopicMessage.readFrom(new Cluster(broker.address()), topic, 0);
        assertThat(messages).as(topic).isNotEmpty();
        endOffsets.put(topic, messages.get(messages.size() - 1).offset() + 1);
        messages.forEach(message -> samples.putIfAbsent(kindOf(message), Json.write(message)));
      }
      for (GroupListing group : admin.listGroups().all().get()) {
        Map<String, String> byTopic =
            commits.computeIfAbsent(group.groupId(), id -> new TreeMap<>());
        admin
            .listConsumerGroupOffsets(group.groupId())
            .partitionsToOffsetAndMetadata()
            .get()
            .forEach(
                (partition, commit) ->
                    byTopic.put(
                        partition.topic(), (commit.offset() + " " + commit.metadata()).strip()));
      }
    }
    Files.write(release.file("messages.jsonl"), samples.values());
    ReleasedData.Facts facts =
        new ReleasedData.Facts(
            stopped,
            token,
            cookie("isowatch_session"),
            cookie("isowatch_browser"),
            testMessage,
            endOffsets,
            commits);
    JsonTrees.write(release.file("facts.json"), JsonTrees.parse(Json.write(facts)));
  }

  /** Messages are of one kind if they have the same headers, and fill in the same fields. */
  private static List<Object> kindOf(TopicMessage message) {
    Set<String> fields = new TreeSet<>();
    if (!message.holdsFrame()) {
      addFilledFields("", JsonTrees.parse(message.value()), fields);
    }
    return List.of(message.topic(), message.headers().keySet(), fields);
  }

  private static void addFilledFields(String path, JsonNode value, Set<String> fields) {
    if (value.isArray()) {
      value.forEach(element -> addFilledFields(path, element, fields));
    } else if (value.isObject()) {
      value.forEachEntry((key, field) -> addFilledFields(path + "." + key, field, fields));
    } else if (!value.isNull() && !value.equals(BooleanNode.FALSE)) {
      fields.add(path);
    }
  }

  private String cookie(String name) {
    return cookies.stream()
        .map(header -> HttpCookie.parse(header).get(0))
        .filter(cookie -> cookie.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  /** Opens copies of the files as the tests will, and keeps what this version finds in them. */
  private void noteReadings(Path scratch) throws IOException {
    Path draft = scratch.resolve("draft.tar.xz");
    release.packInto(draft);
    JsonTrees.write(
        release.file("contents.json"),
        StoredContents.of(ReleasedData.unpack(draft, scratch.resolve("read"))));
    ObjectNode answers = JsonTrees.MAPPER.createObjectNode();
    try (RunningService service =
        new RunningService(ReleasedData.unpack(draft, scratch.resolve("served")).folder(), "")) {
      ApiCaller api = new ApiCaller(service.dashboard, token);
      routes(api).forEach(route -> answers.set(route, api.answerTo(route)));
    }
    // These follow the clock.
    ((ObjectNode) answers.get(OF_BUILDING)).remove(List.of("now", "open_alerts", "agents"));
    Files.writeString(release.file("answers.json"), answers.toString());
  }

  private List<String> routes(ApiCaller api) {
    List<String> routes =
        new ArrayList<>(
            List.of(
                "me",
                "audit",
                "events",
                "events?drills=true",
                "alerts",
                "alerts/" + testMessage + "/deliveries"));
    Stream.of("", "/history", "/inspections").forEach(part -> routes.add(OF_BUILDING + part));
    for (JsonNode event : api.get("events").get("events")) {
      String route = "events/" + event.get("id").asText();
      routes.addAll(List.of(route, route + "/readings"));
      if (event.get("revision").asInt() > 1) {
        Stream.of("?revision=1", "/spectra", "/waveforms.mseed", "/stations.xml")
            .forEach(part -> routes.add(route + part));
      }
    }
    for (JsonNode alert : api.get("alerts").get("alerts")) {
      String route = "alerts/" + alert.get("id").asText();
      routes.addAll(List.of(route, route + "/deliveries"));
    }
    return routes;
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
