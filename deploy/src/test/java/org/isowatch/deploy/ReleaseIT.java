package org.isowatch.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.MiniSeed3;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both archives, unpacked and run as their users would. */
class ReleaseIT {
  private static final String VERSION = System.getProperty("isowatch.version");
  private static final Path THIS_JAVA = Path.of(System.getProperty("java.home"));
  private static final ConditionFactory PATIENTLY =
      await().atMost(Duration.ofMinutes(2)).ignoreExceptions();

  private final List<Process> started = new ArrayList<>();

  @TempDir Path temporary;
  private Path folder;

  @AfterEach
  void stopAll() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void agentArchiveSendsOverTlsToTheReleaseOnTheNewestJava() throws Exception {
    folder = Files.createDirectory(temporary.resolve("with a space"));
    Path isowatch = unpack("isowatch");
    Path agent = unpack("isowatch-agent");
    assertThat(Files.size(archive("isowatch-agent")))
        .isLessThan(Files.size(archive("isowatch")) / 4);
    assertThat(isowatch.resolveSibling("isowatch.bat")).content().contains("\r\n");
    Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML);
    int closed = freePort();
    Files.writeString(
        folder.resolve("service.yaml"),
        "stations: {address: '127.0.0.1:%d', listen: 127.0.0.1}".formatted(freePort()));
    Path java = newestJava();

    assertThat(
            start(
                    "add",
                    java,
                    isowatch,
                    "station",
                    "add",
                    "--building",
                    "clinic.yaml",
                    "--data",
                    "data",
                    "--config",
                    "service.yaml")
                .waitFor())
        .as(log("add"))
        .isZero();
    start(
        "serve",
        java,
        isowatch,
        "serve",
        "--building",
        "clinic.yaml",
        "--data",
        "data",
        "--config",
        "service.yaml",
        "--port",
        "0",
        "--kafka-port",
        "0");
    assertThat(
            start("unfilled", THIS_JAVA, agent, "--config", "station-clinic/agent.yaml").waitFor())
        .isEqualTo(2);
    assertThat(log("unfilled")).contains("agent.yaml", "'sources' is empty");

    Path files = Files.createDirectory(folder.resolve("station-clinic/triggered"));
    Files.write(files.resolve("event.mseed"), MiniSeed3.encode(Clinic.sway(0.33).traces(), true));
    Files.writeString(
        folder.resolve("station-clinic/agent.yaml"),
        """
          - {folder: triggered, settle: 1 s}
          - {mqtt: "127.0.0.1:%d", topics: samples}
          - {seedlink: "127.0.0.1:%d", stations: KR.HOSP}
        """
            .formatted(closed, closed),
        StandardOpenOption.APPEND);
    start("agent", THIS_JAVA, agent, "--config", "station-clinic/agent.yaml");

    PATIENTLY.until(() -> log("serve").contains("Remote stations send to"));
    ApiClient api =
        new ApiClient(URI.create(log("serve").replaceFirst("(?s).*Dashboard: (\\S+).*", "$1")));
    PATIENTLY.untilAsserted(
        () ->
            assertThat(api.get("events").at("/events/0/verdict").asText())
                .as(log("agent"))
                .isEqualTo("urgent"));
    String event = "/api/v1/events/" + api.get("events").at("/events/0/id").asText();
    assertThat(api.text(event + "/report.pdf")).startsWith("%PDF");
    assertThat(log("agent")).doesNotContain("NoClassDefFoundError", "SLF4J", "Exception");
    assertThat(log("serve").lines()).hasSize(3);
  }

  private static Path archive(String name) {
    return Path.of("target", name + "-" + VERSION + ".tar.gz").toAbsolutePath();
  }

  /** Returns the launcher. */
  private Path unpack(String name) throws Exception {
    Path into = Files.createDirectory(folder.resolve(name));
    assertThat(
            new ProcessBuilder("tar", "-xzf", archive(name).toString())
                .directory(into.toFile())
                .inheritIO()
                .start()
                .waitFor())
        .isZero();
    assertThat(into.toFile().list()).containsExactly(name + "-" + VERSION);
    return into.resolve(name + "-" + VERSION + "/bin/" + name);
  }

  /** Java 25 where Debian keeps it, and else this one. */
  private static Path newestJava() {
    File[] installed = new File("/usr/lib/jvm").listFiles((parent, name) -> name.contains("25"));
    if (installed == null || installed.length == 0) {
      System.err.println("SKIPPED: no Java 25 is installed, so the release runs on this Java only");
      return THIS_JAVA;
    }
    return installed[0].toPath();
  }

  private Process start(String name, Path java, Path launcher, String... arguments)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder.environment().put("JAVA_HOME", java.toString());
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }
}
