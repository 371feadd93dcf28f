package org.isowatch.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.isowatch.core.input.InputException;

/**
 * A real single-node Kafka broker inside this process, on loopback. All use of Kafka's internal
 * classes is here.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int NODE = 1;

  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Starts on a folder, formatting it the first time; port 0 takes any free one. */
  public static EmbeddedBroker start(Path folder, int wantedPort) {
    int port = freePort(wantedPort);
    String logs = folder.toAbsolutePath().toString();
    if (logs.contains(",")) {
      throw new InputException(
          folder + ": Kafka cannot use a path with a comma. Give --data another folder.");
    }
    if (!Files.exists(folder.resolve("meta.properties"))) {
      format(logs);
    }
    KafkaRaftServer server =
        new KafkaRaftServer(
            KafkaConfig.fromProps(settings(logs, port, freePort(0)), false), Time.SYSTEM);
    server.startup();
    return new EmbeddedBroker(server, port);
  }

  private static int freePort(int wanted) {
    try (ServerSocket probe = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException | IllegalArgumentException taken) {
      throw new InputException(
          "the broker cannot listen on port "
              + wanted
              + ": "
              + taken.getMessage()
              + ". Choose another with --kafka-port.",
          taken);
    }
  }

  private static void format(String logs) {
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(NODE)
          .setClusterId(Uuid.randomUuid().toString())
          .setDirectories(List.of(logs))
          .setMetadataLogDirectory(logs)
          .setControllerListenerName("CONTROLLER")
          .run();
    } catch (Exception failure) {
      throw new InputException(
          logs + ": cannot set up the broker's storage: " + failure.getMessage(), failure);
    }
  }

  private static Properties settings(String logs, int port, int controllerPort) {
    Properties settings = new Properties();
    settings.setProperty("process.roles", "broker,controller");
    settings.setProperty("node.id", Integer.toString(NODE));
    settings.setProperty("log.dirs", logs);
    settings.setProperty(
        "listeners",
        "PLAINTEXT://"
            + LOOPBACK
            + ":"
            + port
            + ",CONTROLLER://"
            + LOOPBACK
            + ":"
            + controllerPort);
    settings.setProperty("controller.listener.names", "CONTROLLER");
    settings.setProperty("controller.quorum.voters", NODE + "@" + LOOPBACK + ":" + controllerPort);
    settings.setProperty("auto.create.topics.enable", "false");
    // One node: nothing to replicate to, and no call for a cluster's buffers and threads.
    settings.setProperty("offsets.topic.replication.factor", "1");
    settings.setProperty("offsets.topic.num.partitions", "1");
    settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
    settings.setProperty("log.index.size.max.bytes", Integer.toString(1 << 20));
    settings.setProperty("log.segment.bytes", Integer.toString(128 << 20));
    settings.setProperty("num.network.threads", "2");
    settings.setProperty("num.io.threads", "4");
    // After a crash the broker must wait out its own earlier session.
    settings.setProperty("broker.heartbeat.interval.ms", "500");
    settings.setProperty("broker.session.timeout.ms", "6000");
    // A role's position must outlive a long shutdown, or the role would read everything again.
    settings.setProperty(
        "offsets.retention.minutes", Long.toString(Duration.ofDays(365).toMinutes()));
    return settings;
  }

  /** HOST:PORT, for clients. */
  public String address() {
    return LOOPBACK + ":" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
