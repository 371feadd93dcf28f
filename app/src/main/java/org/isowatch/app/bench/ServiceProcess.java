package org.isowatch.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * The {@code serve} that is measured: a process of its own, with the heap that the manual advises,
 * unless {@code JAVA_OPTS} says otherwise.
 */
final class ServiceProcess implements AutoCloseable {
  private static final Duration LONGEST_START = Duration.ofMinutes(5);
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final Pattern ADDRESSES =
      Pattern.compile("Dashboard: (\\S+)\\s+Agents send to: \\S+:(\\d+)\\s");

  /** In this property the launcher gives the JVM options that it would give {@code serve}. */
  private static final String OPTIONS = "isowatch.serve.options";

  /** MiB. */
  private static final int BASE_HEAP = 600;

  private static final int HEAP_PER_BUILDING = 6;

  private static final String CONFIG =
      """
      delivery:
        channels: [{name: bench, kind: webhook, url: '%s', secret_env: BENCH_SECRET}]
        recipients: [{name: bench, channel: bench, kinds: structural}]
      """;

  private final Process process;
  private final Path log;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private URI address = URI.create("");

  private record Page(List<Listed> events, @Nullable Integer nextOffset) {}

  private record Health(List<String> problems) {}

  /** An event as the API lists it. */
  record Listed(
      String building, Instant start, @Nullable Instant assessedAt, boolean awaitingAssessment) {}

  private ServiceProcess(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  static ServiceProcess launch(Bench.Plan plan, Path folder, URI hook) throws IOException {
    Path buildings = Files.createDirectories(folder.resolve("buildings"));
    for (int building = 0; building < plan.buildings(); building++) {
      Path file = buildings.resolve(SimulatedFleet.idOf(building) + ".yaml");
      Files.writeString(file, SimulatedFleet.fileOf(building));
    }
    Path config = Files.writeString(folder.resolve("config.yaml"), CONFIG.formatted(hook));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String given =
        System.getProperty(OPTIONS, "") + " " + System.getenv().getOrDefault("JAVA_OPTS", "");
    if (!given.matches(".*(-Xm[sx]|RAMPercentage).*")) {
      int heap = BASE_HEAP + HEAP_PER_BUILDING * plan.buildings();
      command.addAll(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
    }
    Stream.of(given.split("\\s+")).filter(option -> !option.isEmpty()).forEach(command::add);
    if (plan.profile() != null) {
      command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
      command.add(
          "-XX:StartFlightRecording=settings=profile,filename=" + plan.profile().toAbsolutePath());
    }
    command.addAll(
        List.of("-classpath", System.getProperty("java.class.path"), plan.mainClass(), "serve"));
    command.addAll(List.of("--building", buildings.toString(), "--config", config.toString()));
    command.addAll(
        List.of("--data", folder.resolve("data").toString(), "--port", "0", "--kafka-port", "0"));
    Path log = folder.resolve("serve.log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("BENCH_SECRET", UUID.randomUUID().toString());
    return new ServiceProcess(builder.start(), log);
  }

  /** Returns the port of its broker. */
  int awaitStart() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(LONGEST_START);
    while (Instant.now().isBefore(deadline)) {
      Matcher told = ADDRESSES.matcher(log());
      if (told.find()) {
        address = URI.create(told.group(1));
        return Integer.parseInt(told.group(2));
      }
      requireAlive();
      Thread.sleep(200);
    }
    throw new InputException(
        "the service did not start within " + LONGEST_START.toMinutes() + " minutes:\n" + log());
  }

  private void requireAlive() throws IOException {
    if (!process.isAlive()) {
      throw new InputException("the service has stopped. Try fewer buildings. Its log:\n" + log());
    }
  }

  private String log() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  MetricsScrape metrics() throws IOException, InterruptedException {
    return new MetricsScrape(get("metrics"));
  }

  List<String> problems() throws IOException, InterruptedException {
    return Json.read(get("health"), Health.class).problems;
  }

  List<Listed> events() throws IOException, InterruptedException {
    List<Listed> events = new ArrayList<>();
    Integer offset = 0;
    while (offset != null) {
      Page page = Json.read(get("api/v1/events?limit=500&offset=" + offset), Page.class);
      events.addAll(page.events);
      offset = page.nextOffset;
    }
    return events;
  }

  private String get(String path) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(address.resolve(path)).timeout(TIMEOUT).build();
    try {
      return http.send(request, HttpResponse.BodyHandlers.ofString()).body();
    } catch (IOException failure) {
      requireAlive();
      throw new InputException("the service has stopped answering. Try fewer buildings.", failure);
    }
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
  }
}
