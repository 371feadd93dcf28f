package org.isowatch.app.kafka;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.isowatch.app.station.Door;
import org.isowatch.app.station.TlsListener;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.source.Endpoint;
import org.jspecify.annotations.Nullable;

/** How the embedded broker is set up. Its plain listeners are on loopback, whatever is asked. */
public final class BrokerSettings {
  static final int NODE = 1;
  static final String CONTROLLER = "CONTROLLER";

  private static final String LOOPBACK = "127.0.0.1";

  private final Path folder;
  private final int port;
  private final @Nullable TlsListener stations;
  private final Map<String, String> listenerSettings;

  private BrokerSettings(
      Path folder, int port, @Nullable TlsListener stations, Map<String, String> listenerSettings) {
    this.folder = folder;
    this.port = port;
    this.stations = stations;
    this.listenerSettings = listenerSettings;
  }

  /** Port 0 takes any free one. */
  public static BrokerSettings of(Path folder, int wantedPort) {
    if (folder.toAbsolutePath().toString().contains(",")) {
      throw new InputException(
          folder + ": Kafka cannot use a path with a comma. Give --data another folder.");
    }
    int port = freePort(LOOPBACK, wantedPort, "Choose another with --kafka-port.");
    return new BrokerSettings(folder.toAbsolutePath(), port, null, Map.of());
  }

  /** With a listener for remote stations, whose logins are in a folder. */
  public BrokerSettings with(TlsListener opened, Path keys) {
    String advice = "Change 'address' or 'listen' under 'stations'.";
    if (opened.listen().port() == port) {
      throw new InputException("port " + port + " is the broker's own, on loopback. " + advice);
    }
    freePort(opened.listen().host(), opened.listen().port(), advice);
    return new BrokerSettings(folder, port, opened, opened.brokerSettings(keys));
  }

  /**
   * The same, for a {@link Door}.
   *
   * @deprecated pass a {@link TlsListener}
   */
  @Deprecated
  public BrokerSettings with(Door old, Path keys) {
    return with(new TlsListener(old.address(), old.listen()), keys);
  }

  private static int freePort(String host, int wanted, String advice) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new Endpoint(host, wanted).resolve());
      return probe.getLocalPort();
    } catch (IOException | IllegalArgumentException taken) {
      throw new InputException(
          "the broker cannot listen on port %s of %s: %s. %s"
              .formatted(wanted, host, taken.getMessage(), advice),
          taken);
    }
  }

  Path folder() {
    return folder;
  }

  String address() {
    return LOOPBACK + ":" + port;
  }

  Properties properties() {
    Properties settings = new Properties();
    settings.setProperty("process.roles", "broker,controller");
    settings.setProperty("node.id", Integer.toString(NODE));
    settings.setProperty("log.dirs", folder.toString());
    addListeners(settings);
    settings.setProperty("auto.create.topics.enable", "false");
    // One node: nothing to replicate or hand over to, and no call for a cluster's buffers and
    // threads.
    settings.setProperty("controlled.shutdown.enable", "false");
    settings.setProperty("offsets.topic.replication.factor", "1");
    settings.setProperty("offsets.topic.num.partitions", "1");
    settings.setProperty("group.initial.rebalance.delay.ms", "0");
    settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
    settings.setProperty("log.index.size.max.bytes", Integer.toString(1 << 20));
    settings.setProperty("log.segment.bytes", Integer.toString(128 << 20));
    int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    settings.setProperty("num.network.threads", Integer.toString(threads));
    settings.setProperty("num.io.threads", Integer.toString(2 * threads));
    // At each start the broker must wait out its own earlier session.
    settings.setProperty("broker.heartbeat.interval.ms", "500");
    settings.setProperty("broker.session.timeout.ms", "4000");
    // A handler's position must outlive a long shutdown, or the handler would read everything
    // again.
    settings.setProperty(
        "offsets.retention.minutes", Long.toString(Duration.ofDays(365).toMinutes()));
    return settings;
  }

  private void addListeners(Properties settings) {
    String controller = LOOPBACK + ":" + freePort(LOOPBACK, 0, "");
    String listeners = "PLAINTEXT://" + address() + "," + CONTROLLER + "://" + controller;
    settings.setProperty("controller.listener.names", CONTROLLER);
    settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
    settings.setProperty("listeners", listeners);
    if (stations != null) {
      settings.setProperty(
          "listeners", listeners + "," + TlsListener.LISTENER + "://" + stations.listen());
      settings.setProperty(
          "advertised.listeners",
          listeners + "," + TlsListener.LISTENER + "://" + stations.address());
      settings.setProperty(
          "listener.security.protocol.map",
          "PLAINTEXT:PLAINTEXT," + CONTROLLER + ":PLAINTEXT," + TlsListener.LISTENER + ":SASL_SSL");
      settings.putAll(listenerSettings);
    }
  }
}
