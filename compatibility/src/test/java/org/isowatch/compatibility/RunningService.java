package org.isowatch.compatibility;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.ingest.agent.Agent;

/** {@code isowatch serve} on a folder with building.yaml and data/. Every port is on loopback. */
final class RunningService implements AutoCloseable {
  final URI dashboard;
  final Cluster cluster;

  /** HOST:PORT of the listener that needs a station's login. */
  final String stationAddress;

  private final JavaProcess process;

  /** Writes service.yaml, with any further sections, and returns once the service is ready. */
  RunningService(Path folder, String furtherConfig) throws IOException {
    this(folder, furtherConfig, "analytics,alerts,dashboard");
  }

  RunningService(Path folder, String furtherConfig, String components) throws IOException {
    stationAddress = "127.0.0.1:" + freePort();
    Files.writeString(
        folder.resolve("service.yaml"),
        "stations: {address: '%1$s', listen: '%1$s'}\n".formatted(stationAddress) + furtherConfig);
    process =
        JavaProcess.isowatch(
            folder,
            "serve --building building.yaml --data data --config service.yaml --port 0 --kafka-port 0 --roles "
                + components);
    try {
      dashboard = URI.create(process.awaitLine("Dashboard: "));
      cluster = new Cluster(process.awaitLine("Agents send to: "));
    } catch (IOException | RuntimeException | AssertionError failure) {
      process.close();
      throw failure;
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  /** Starts an agent with the login and the spool in station/, and one source. */
  static Agent startAgent(Path folder, String broker, String source) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("agent.yaml"),
            """
            name: basement
            building: building.yaml
            kafka: {brokers: '%s', properties: station/kafka.properties}
            spool: {folder: station/spool, size: 10 MB}
            sources: [%s]
            """
                .formatted(broker, source));
    return Agent.start(file, note -> {});
  }

  /** Lets every component commit its position. */
  void stop() {
    process.stop();
  }

  @Override
  public void close() {
    process.close();
  }
}
