package org.isowatch.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.agent.ClientProperties;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A real single-node Kafka broker inside this process. All use of the broker's internal classes is
 * here. Kafka ends its process when it cannot write; this one is started again instead.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedBroker.class);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration LONGEST_STOP = Duration.ofMinutes(1);

  /** Kafka's way out is one for the whole process, and does not say which broker takes it. */
  private static final Set<EmbeddedBroker> RUNNING = ConcurrentHashMap.newKeySet();

  private final BrokerSettings settings;
  private final Runnable makeRoom;
  private final Semaphore failures = new Semaphore(0);
  private final Thread supervisor = new Thread(this::keepRunning, "isowatch-broker");
  private volatile @Nullable KafkaRaftServer server;
  private volatile boolean closed;
  private volatile boolean down;

  private EmbeddedBroker(BrokerSettings settings, Runnable makeRoom) {
    this.settings = settings;
    this.makeRoom = makeRoom;
  }

  /**
   * Starts on a folder, formatting it the first time, and on loopback; port 0 takes any free one.
   */
  public static EmbeddedBroker start(Path folder, int wantedPort) {
    return start(BrokerSettings.of(folder, wantedPort), () -> {});
  }

  /**
   * Starts on the folder of the settings, formatting it the first time.
   *
   * @param makeRoom is run before the broker starts again after a failure
   */
  public static EmbeddedBroker start(BrokerSettings settings, Runnable makeRoom) {
    if (!Files.exists(settings.folder().resolve("meta.properties"))) {
      format(settings.folder().toString());
    }
    Exit.setHaltProcedure(EmbeddedBroker::giveUp);
    Exit.setExitProcedure(EmbeddedBroker::giveUp);
    EmbeddedBroker broker = new EmbeddedBroker(settings, makeRoom);
    try {
      broker.startServer();
    } catch (RuntimeException failure) {
      throw new InputException(
          settings.folder() + ": the broker cannot start: " + ClientProperties.reasonFor(failure),
          failure);
    }
    RUNNING.add(broker);
    broker.supervisor.start();
    return broker;
  }

  private static void format(String logs) {
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(BrokerSettings.NODE)
          .setClusterId(Uuid.randomUuid().toString())
          .setDirectories(List.of(logs))
          .setMetadataLogDirectory(logs)
          .setControllerListenerName(BrokerSettings.CONTROLLER)
          .run();
    } catch (Exception failure) {
      throw new InputException(
          logs + ": cannot set up the broker's storage: " + failure.getMessage(), failure);
    }
  }

  private static void giveUp(int status, @Nullable String message) {
    RUNNING.forEach(broker -> broker.failures.release());
    throw new IllegalStateException("the broker has given up");
  }

  private void startServer() {
    KafkaRaftServer started =
        new KafkaRaftServer(KafkaConfig.fromProps(settings.properties(), false), Time.SYSTEM);
    server = started;
    try {
      started.startup();
    } catch (RuntimeException failure) {
      stopServer();
      throw failure;
    }
  }

  private void keepRunning() {
    for (failures.acquireUninterruptibly(); !closed; failures.acquireUninterruptibly()) {
      down = true;
      LOG.error(
          "The broker cannot write to {}, and is started again. Agents keep their data meanwhile.",
          settings.folder());
      stopServer();
      while (!closed && !restart()) {
        LockSupport.parkNanos(RETRY.toNanos());
      }
    }
    stopServer();
  }

  private boolean restart() {
    makeRoom.run();
    failures.drainPermits();
    try {
      startServer();
      down = false;
      LOG.warn("The broker is running again.");
    } catch (Exception failure) {
      LOG.error("The broker cannot start yet: {}", ClientProperties.reasonFor(failure));
    }
    if (closed) {
      failures.release();
    }
    return !down;
  }

  /** One that hangs holds its port and its files, and only a new process can go on. */
  private void stopServer() {
    KafkaRaftServer stopping = server;
    server = null;
    if (stopping == null) {
      return;
    }
    try {
      CompletableFuture.runAsync(
              stopping::shutdown, task -> new Thread(task, "isowatch-broker-stop").start())
          .orTimeout(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)
          .join();
    } catch (CompletionException failure) {
      LOG.error("The broker does not stop, so isowatch must.", failure);
      Runtime.getRuntime().halt(1);
    }
  }

  /** HOST:PORT, for clients on this machine. */
  public String address() {
    return settings.address();
  }

  /** Why it takes no frames, if it takes none. */
  public Optional<String> problem() {
    return down
        ? Optional.of("broker: it could not write, and is starting again")
        : Optional.empty();
  }

  @Override
  public void close() {
    RUNNING.remove(this);
    closed = true;
    failures.release();
    try {
      supervisor.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
