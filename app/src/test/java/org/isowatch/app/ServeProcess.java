package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isowatch.app.cli.Isowatch;

/**
 * {@code isowatch serve} as a real process on loopback, which can be stopped, killed and restarted.
 */
final class ServeProcess extends LoopbackService {
  final List<String> command;
  private final Path log;
  private Process process;

  ServeProcess(Path folder, Path buildings, Object... furtherArguments) throws IOException {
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

  @Override
  public void close() {
    if (process != null) {
      kill();
    }
  }
}
