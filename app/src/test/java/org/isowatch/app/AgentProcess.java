package org.isowatch.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code isowatch agent} as a real process that follows one SeedLink station, in 64 MB of heap and
 * without the jars of the broker, the dashboard or the catalogue.
 */
final class AgentProcess implements AutoCloseable {
  private static final Pattern SERVICE_ONLY =
      Pattern.compile(
          ".*(vertx|netty|kafka_2|kafka-(?!clients)|scala|sqlite|micrometer|pdfbox|xchart).*");

  final List<String> command;
  private final Path log;
  private Process process;

  AgentProcess(Path building, String broker, String recorder, String... javaOptions)
      throws IOException {
    log = building.resolveSibling("agent.log");
    Path file =
        Files.writeString(
            building.resolveSibling("agent.yaml"),
            """
        name: basement
        building: %s
        kafka: {brokers: "%s"}
        spool: {folder: spool, size: 1 GB}
        sources:
          - {seedlink: "%s", stations: KR.HOSP}
        """
                .formatted(building.getFileName(), broker, recorder));
    command = ServeProcess.isowatch("agent", "--config", file);
    int classPath = command.indexOf("-cp") + 1;
    command.set(
        classPath,
        Stream.of(command.get(classPath).split(File.pathSeparator))
            .filter(jar -> !SERVICE_ONLY.matcher(Path.of(jar).getFileName().toString()).matches())
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(1, List.of("-Xmx64m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"));
    command.addAll(1, List.of(javaOptions));
  }

  void start() throws IOException {
    process = ServeProcess.launch(command, log);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  /** Sends SIGKILL. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    if (process != null) {
      kill();
    }
  }
}
