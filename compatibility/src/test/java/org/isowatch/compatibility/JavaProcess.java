package org.isowatch.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.app.cli.Isowatch;

/** A main class of the product, in a process of its own. */
final class JavaProcess implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final Path log;

  /** Runs in a folder, so that the arguments, which are split at spaces, need no other path. */
  JavaProcess(Path folder, String mainClass, String arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // The audit log records this name.
                "-Duser.name=isowatch",
                "-classpath",
                System.getProperty("java.class.path"),
                mainClass));
    command.addAll(List.of(arguments.split(" ", -1)));
    log = Files.createTempFile(folder, "process", ".log");
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  static JavaProcess isowatch(Path folder, String arguments) throws IOException {
    return new JavaProcess(folder, Isowatch.class.getName(), arguments);
  }

  void type(String line) throws IOException {
    try (OutputStream input = process.getOutputStream()) {
      input.write((line + "\n").getBytes(UTF_8));
    }
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  /** The rest of the line that starts so, once it has been printed. */
  String awaitLine(String start) throws IOException {
    Pattern line = Pattern.compile(Pattern.quote(start) + "(.*)\\R");
    await().atMost(PATIENCE).until(() -> !process.isAlive() || line.matcher(output()).find());
    Matcher found = line.matcher(output());
    assertThat(found.find()).as(output()).isTrue();
    return found.group(1);
  }

  int awaitExit() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** Lets it shut down in good order. */
  void stop() {
    process.destroy();
    awaitExit();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
