package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.isowatch.ingest.agent.ClientProperties;

/** Three real brokers as processes on loopback, whose clients must log in. */
final class KafkaCluster implements AutoCloseable {
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=%d
      log.dirs=%s
      listeners=CLIENTS://127.0.0.1:%d,BROKERS://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d
      controller.quorum.voters=%s
      controller.listener.names=CONTROLLER
      inter.broker.listener.name=BROKERS
      listener.security.protocol.map=CLIENTS:SASL_PLAINTEXT,BROKERS:PLAINTEXT,CONTROLLER:PLAINTEXT
      sasl.enabled.mechanisms=PLAIN
      listener.name.clients.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required user_isowatch="right";
      offsets.topic.num.partitions=1
      log.cleaner.dedupe.buffer.size=4194304
      log.index.size.max.bytes=1048576
      # As docs/operations.md advises.
      broker.heartbeat.interval.ms=500
      broker.session.timeout.ms=3000
      group.initial.rebalance.delay.ms=0
      """;

  final String address;

  private final Path folder;
  private final List<Process> brokers = new ArrayList<>();

  KafkaCluster(Path folder) throws Exception {
    this.folder = folder;
    int[] clients = IntStream.generate(Ports::free).limit(3).toArray();
    int[] controllers = IntStream.generate(Ports::free).limit(3).toArray();
    address =
        IntStream.of(clients)
            .mapToObj(port -> "127.0.0.1:" + port)
            .collect(Collectors.joining(","));
    String voters =
        IntStream.range(0, 3)
            .mapToObj(node -> node + "@127.0.0.1:" + controllers[node])
            .collect(Collectors.joining(","));
    String id = Uuid.randomUuid().toString();
    for (int node = 0; node < 3; node++) {
      String logs = folder.resolve("broker" + node).toString();
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(node)
          .setClusterId(id)
          .setDirectories(List.of(logs))
          .setMetadataLogDirectory(logs)
          .setControllerListenerName("CONTROLLER")
          .run();
      Path file =
          Files.writeString(
              Path.of(logs + ".properties"),
              SETTINGS.formatted(
                  node, logs, clients[node], Ports.free(), controllers[node], voters));
      brokers.add(
          ServeProcess.launch(TestJvm.command("kafka.Kafka", file), Path.of(logs + ".log")));
    }
  }

  /** A file for {@code --kafka-config}; the password is "right". */
  Path login(String password) throws IOException {
    return Files.writeString(
        folder.resolve(password + ".properties"),
        """
        security.protocol=SASL_PLAINTEXT
        sasl.mechanism=PLAIN
        sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username="isowatch" password="%s";
        """
            .formatted(password));
  }

  Admin admin() throws IOException {
    Map<String, Object> settings = new HashMap<>(Map.of("bootstrap.servers", address));
    ClientProperties.read(login("right")).applyTo(settings);
    return Admin.create(settings);
  }

  void awaitAll() throws IOException {
    try (Admin admin = admin()) {
      IdenticalBuildings.PATIENTLY
          .ignoreExceptions()
          .until(() -> admin.describeCluster().nodes().get().size() == 3);
    }
  }

  void kill(int node) {
    brokers.get(node).destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    IntStream.range(0, brokers.size()).forEach(this::kill);
  }
}
