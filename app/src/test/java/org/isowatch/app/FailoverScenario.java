package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.isowatch.app.cli.Run;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.waveform.Frame;
import org.isowatch.ingest.agent.ClientProperties;
import org.isowatch.ingest.agent.FramePublisher;

/**
 * Three brokers, two analytics processes, and a third for alerts and the dashboard. In strong
 * shaking one broker and one analytics process are killed at once.
 */
final class FailoverScenario {
  private static final List<String> BUILDINGS = List.of("east", "north", "west");

  /** The broker to kill. */
  enum Victim {
    /** It alone can tell that the analytics process is gone. */
    GROUP_COORDINATOR,
    /** It alone can tell that a broker is gone. */
    CONTROLLER
  }

  private final Path folder;
  private final List<JsonNode> taken = new CopyOnWriteArrayList<>();
  private final Map<ServeProcess, ApiClient> meters = new LinkedHashMap<>();

  FailoverScenario(Path folder) {
    this.folder = folder;
  }

  /** Checks that nothing is lost, and returns how long the last building was without a reading. */
  Duration run(Victim victim) throws Exception {
    Path buildings = IdenticalBuildings.write(folder, BUILDINGS.toArray(String[]::new));
    try (KafkaCluster cluster = new KafkaCluster(folder);
        WebhookServer webhook = new WebhookServer(taken::add);
        ServeProcess front =
            serve(
                "front",
                "alerts,dashboard",
                buildings,
                cluster,
                webhook.config(folder, "name: duty"));
        ServeProcess doomed = analytics("doomed", buildings, cluster);
        ServeProcess survivor = analytics("survivor", buildings, cluster)) {
      cluster.awaitAll();
      Run refused =
          Run.of(
              "serve",
              "--building",
              buildings,
              "--data",
              folder.resolve("refused"),
              "--components",
              "alerts",
              "--kafka",
              cluster.address,
              "--kafka-config",
              cluster.login("hunter2"));
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err())
          .contains("Authentication failed", "--kafka-config")
          .doesNotContain("hunter2");
      doomed.launch();
      survivor.launch();
      front.start();
      IdenticalBuildings.PATIENTLY
          .ignoreExceptions()
          .until(() -> monitoredBy(doomed) == 2 && monitoredBy(survivor) == 2);

      Duration silence = shake(cluster, front, doomed, victim);

      for (String building : BUILDINGS) {
        IdenticalBuildings.assertSameAsControl(front, building);
        IdenticalBuildings.assertDeliveredOnce(front, building, taken);
      }
      assertThat(monitoredBy(survivor)).isEqualTo(4);
      IdenticalBuildings.PATIENTLY.until(() -> meters.get(survivor).status("/health") == 200);
      for (String building :
          Stream.concat(BUILDINGS.stream(), Stream.of(IdenticalBuildings.CONTROL)).toList()) {
        IdenticalBuildings.PATIENTLY.untilAsserted(
            () ->
                IdenticalBuildings.assertArchivedWhole(folder.resolve("survivor/data"), building));
        String event = front.assessedEvents(building).at("/0/id").asText();
        IdenticalBuildings.PATIENTLY.until(
            () ->
                Files.exists(
                    folder.resolve(
                        "survivor/data/events/" + building + "/" + event + "/SHA256SUMS")));
      }
      return silence;
    }
  }

  private Duration shake(
      KafkaCluster cluster, ServeProcess front, ServeProcess doomed, Victim victim)
      throws Exception {
    ClientProperties login = ClientProperties.read(cluster.login("right"));
    try (FramePublisher control =
        FramePublisher.to(cluster.address, login, IdenticalBuildings.CONTROL, note -> {})) {
      IdenticalBuildings.FRAMES.forEach(control::send);
      control.flush();
    }
    front.assessedEvents(IdenticalBuildings.CONTROL);
    List<FramePublisher> stations =
        BUILDINGS.stream()
            .map(id -> FramePublisher.to(cluster.address, login, id, note -> {}))
            .toList();
    try {
      stations.forEach(
          station ->
              IdenticalBuildings.FRAMES
                  .subList(0, IdenticalBuildings.MID_SHAKING)
                  .forEach(station::send));
      BUILDINGS.forEach(building -> IdenticalBuildings.awaitDeliveries(front, building));
      int broker = find(cluster, victim);
      Instant killed = Instant.now();
      doomed.kill();
      cluster.kill(broker);

      int frame = IdenticalBuildings.MID_SHAKING;
      for (; frame < IdenticalBuildings.FRAMES.size() && !allReadSince(front, killed); frame++) {
        Frame next = IdenticalBuildings.FRAMES.get(frame);
        stations.forEach(station -> station.send(next));
        Thread.sleep(
            Math.max(
                0,
                Duration.between(
                        Instant.now(),
                        killed.plusMillis(100L * (frame + 1 - IdenticalBuildings.MID_SHAKING)))
                    .toMillis()));
      }
      IdenticalBuildings.PATIENTLY.until(() -> allReadSince(front, killed));
      Duration silence = Duration.between(killed, Instant.now());
      for (FramePublisher station : stations) {
        IdenticalBuildings.FRAMES
            .subList(frame, IdenticalBuildings.FRAMES.size())
            .forEach(station::send);
        station.flush();
      }
      return silence;
    } finally {
      stations.forEach(FramePublisher::close);
    }
  }

  private static int find(KafkaCluster cluster, Victim victim) throws Exception {
    try (Admin admin = cluster.admin()) {
      int coordinator =
          admin
              .describeConsumerGroups(List.of("isowatch.monitor"))
              .all()
              .get()
              .get("isowatch.monitor")
              .coordinator()
              .id();
      int controller = admin.describeMetadataQuorum().quorumInfo().get().leaderId();
      System.out.println(
          "Broker "
              + coordinator
              + " coordinates the monitors, and "
              + controller
              + " is the controller.");
      return victim == Victim.CONTROLLER ? controller : coordinator;
    }
  }

  private static boolean allReadSince(ServeProcess front, Instant time) {
    return BUILDINGS.stream()
        .allMatch(
            building ->
                Instant.parse(
                        front.api.get("buildings/" + building).at("/reading/received").asText())
                    .isAfter(time));
  }

  private ServeProcess analytics(String name, Path buildings, KafkaCluster cluster)
      throws IOException {
    String address = "127.0.0.1:" + Ports.free();
    ServeProcess process =
        serve(
            name,
            "analytics",
            buildings,
            cluster,
            Files.writeString(folder.resolve(name + ".yaml"), "metrics: " + address));
    meters.put(process, new ApiClient(URI.create("http://" + address + "/")));
    return process;
  }

  private ServeProcess serve(
      String name, String components, Path buildings, KafkaCluster cluster, Path config)
      throws IOException {
    return new ServeProcess(
        folder.resolve(name),
        buildings,
        "--components",
        components,
        "--config",
        config,
        "--kafka",
        cluster.address,
        "--kafka-config",
        cluster.login("right"));
  }

  private int monitoredBy(ServeProcess process) {
    Matcher line =
        Pattern.compile("\nisowatch_buildings_monitored (\\d+)")
            .matcher(meters.get(process).text("/metrics"));
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }
}
