package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isowatch.app.cli.Isowatch;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.waveform.Frame;
import org.isowatch.ingest.agent.FramePublisher;

/**
 * {@code isowatch serve} as a real process on loopback, which can be stopped, killed and restarted.
 */
final class ServeProcess implements AutoCloseable {
  final URI address;
  final String kafka;
  final ApiClient api;

  final List<String> command;
  private final Path log;
  private Process process;

  ServeProcess(Path folder, Path buildings, Object... furtherArguments) throws IOException {
    int port = Ports.free();
    int kafkaPort = Ports.free();
    address = URI.create("http://127.0.0.1:" + port + "/");
    kafka = "127.0.0.1:" + kafkaPort;
    api = new ApiClient(address);
    log = Files.createDirectories(folder).resolve("serve.log");
    command =
        isowatch(
            "serve",
            "--building",
            buildings,
            "--data",
            folder.resolve("data"),
            "--port",
            port,
            "--kafka-port",
            kafkaPort);
    Stream.of(furtherArguments).map(Object::toString).forEach(command::add);
  }

  /** The command that runs isowatch in a JVM of its own. */
  static List<String> isowatch(Object... arguments) {
    return TestJvm.command(Isowatch.class.getName(), arguments);
  }

  static Process launch(List<String> command, Path log) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
        .start();
  }

  void launch() throws IOException {
    process = launch(command, log);
  }

  long pid() {
    return process.pid();
  }

  void start() throws IOException {
    launch();
    awaitHealth();
  }

  void awaitHealth() {
    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .failFast(() -> assertThat(process.isAlive()).as(log()).isTrue())
        .until(() -> api.status("/health") == 200);
  }

  void stop() {
    process.destroy();
    process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  /** Sends frames as fast as the broker takes them. */
  void send(String building, List<Frame> frames) throws InterruptedException {
    try (FramePublisher publisher = FramePublisher.to(kafka, building, note -> {})) {
      frames.forEach(publisher::send);
      publisher.flush();
    }
  }

  /** A building's events, once there are some and all are assessed. */
  JsonNode assessedEvents(String building) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> api.get("events?building=" + building).get("events"),
            events ->
                !events.isEmpty()
                    && !events.findValuesAsText("awaiting_assessment").contains("true"));
  }

  List<JsonNode> alerts(String building, String kind) {
    return api.get("alerts?building=" + building)
        .get("alerts")
        .valueStream()
        .filter(alert -> alert.get("kind").asText().equals(kind))
        .toList();
  }

  @Override
  public void close() {
    if (process != null) {
      kill();
    }
  }
}
