package org.isowatch.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.SeedLinkServer;
import org.isowatch.ingest.testing.SeedRecords;

/**
 * An agent in 64 MB of heap, reading a simulated SeedLink station of 24 channels at 200 Hz. It runs
 * with a good link, then through an outage in which an hour of data piles up, then on a thin link,
 * and then on a good one until the backlog is gone. It reads memory from Linux's /proc.
 */
public final class AgentBenchmark {
  private static final int CHANNELS = 24;
  private static final double RATE = 200;
  private static final long RECORD = Nanos.ofSeconds(SeedRecords.SAMPLES / RATE);
  private static final int PILED_UP = (int) (3600 * Nanos.PER_SECOND / RECORD);
  private static final double THIN = 256_000;

  private final Random random = new Random(1);
  private final long start = Nanos.of(Instant.now().truncatedTo(ChronoUnit.SECONDS));
  private final BitSet received = new BitSet();
  private final List<Double> delays = new CopyOnWriteArrayList<>();
  private volatile long measuredFrom = Long.MAX_VALUE;
  private int sent;
  private int step;

  private AgentBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    StringBuilder yaml =
        new StringBuilder(Clinic.YAML.substring(0, Clinic.YAML.indexOf("  - {channel")));
    for (int channel = 0; channel < CHANNELS; channel++) {
      yaml.append(
          "  - {channel: %s, level: %s, azimuth: %d, sensitivity: 400000 counts/(m/s2)}\n"
              .formatted(
                  name(channel), List.of("ground", "base", "roof").get(channel % 3), 15 * channel));
    }
    Path folder = Files.createTempDirectory(Path.of("target"), "agent");
    Path building = Files.writeString(folder.resolve("building.yaml"), yaml);
    Path collections = folder.resolve("gc.log");
    try (ServeProcess serve = new ServeProcess(folder, building);
        BrokerRelay link = new BrokerRelay(serve.kafka);
        SeedLinkServer recorder = new SeedLinkServer(4, 1);
        AgentProcess agent =
            new AgentProcess(
                building, link.address(), recorder.address(), "-Xlog:gc:file=" + collections)) {
      serve.start();
      agent.start();
      recorder.awaitStreams(1);
      new AgentBenchmark().run(serve, link, recorder, agent);
      long heap =
          Pattern.compile("->(\\d+)M")
              .matcher(Files.readString(collections))
              .results()
              .mapToLong(found -> Long.parseLong(found.group(1)))
              .max()
              .orElseThrow();
      String resident =
          Files.readAllLines(Path.of("/proc/" + agent.handle().pid() + "/status")).stream()
              .filter(line -> line.startsWith("VmHWM"))
              .findFirst()
              .orElseThrow();
      print(
          "most heap after a collection %d MiB of 64; peak resident %d MiB",
          heap, Long.parseLong(resident.replaceAll("\\D", "")) >> 10);
    }
  }

  private void run(
      ServeProcess serve, BrokerRelay link, SeedLinkServer recorder, AgentProcess agent)
      throws IOException, InterruptedException {
    try (TopicRecorder topic = new TopicRecorder(serve.kafka, "clinic", this::count)) {
      playWhile(recorder, forSeconds(15));
      long bytes = link.bytesUp();
      Duration processor = agent.handle().info().totalCpuDuration().orElseThrow();
      measure("good link", recorder, forSeconds(30));
      print(
          "  %.0f kbit/s, %.1f %% of a core",
          (link.bytesUp() - bytes) * 8e-3 / 30,
          agent.handle().info().totalCpuDuration().orElseThrow().minus(processor).toMillis()
              / 300.0);

      link.cut();
      for (int old = -PILED_UP; old < 0; old++) {
        record(recorder, old);
      }
      playWhile(recorder, forSeconds(60));
      link.restore(THIN);
      long restored = System.nanoTime();
      int reports = topic.health.size();
      playWhile(recorder, () -> topic.health.size() == reports);
      long backlog = topic.latestHealth().backlogBytes();
      print(
          "back %.1f s after the link, with %.0f MB of backlog",
          Nanos.toSeconds(System.nanoTime() - restored), backlog / 1e6);
      playWhile(recorder, forSeconds(20));
      bytes = link.bytesUp();
      measure("256 kbit/s link with backlog", recorder, forSeconds(40));
      print("  %.0f kbit/s", (link.bytesUp() - bytes) * 8e-3 / 40);

      link.restore(Double.POSITIVE_INFINITY);
      long began = System.nanoTime();
      BooleanSupplier patience = forSeconds(300);
      measure(
          "good link with backlog",
          recorder,
          () -> receivedCount() < sent - 2 * CHANNELS && patience.getAsBoolean());
      print("  backlog gone in %.0f s", Nanos.toSeconds(System.nanoTime() - began));
      Thread.sleep(2000);
      print("%d of %d records reached the broker", receivedCount(), sent);
    }
  }

  private void measure(String phase, SeedLinkServer recorder, BooleanSupplier going)
      throws InterruptedException {
    delays.clear();
    measuredFrom = Nanos.of(Instant.now());
    playWhile(recorder, going);
    measuredFrom = Long.MAX_VALUE;
    double[] sorted = delays.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    print(
        "%s: %d fresh records, from last sample to broker: median %.0f ms, p99 %.0f ms",
        phase,
        sorted.length,
        sorted[sorted.length / 2],
        sorted[(int) Math.ceil(0.99 * sorted.length) - 1]);
  }

  private static BooleanSupplier forSeconds(int seconds) {
    long end = System.nanoTime() + seconds * Nanos.PER_SECOND;
    return () -> end - System.nanoTime() > 0;
  }

  /** Gives the recorder each channel's record when its last sample is due. */
  private void playWhile(SeedLinkServer recorder, BooleanSupplier going)
      throws InterruptedException {
    while (going.getAsBoolean()) {
      if (Nanos.of(Instant.now()) >= start + (step + 1) * RECORD) {
        record(recorder, step++);
      } else {
        Thread.sleep(1);
      }
    }
  }

  /** Noise of 0.05 mg on an offset. */
  private void record(SeedLinkServer recorder, int number) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      double[] counts = new double[SeedRecords.SAMPLES];
      Arrays.setAll(counts, index -> Math.rint(50_000 + 200 * random.nextGaussian()));
      recorder.record(
          List.of(
              SeedRecords.record(
                  new Trace(name(channel), start + number * RECORD, RATE, counts, null))));
      sent++;
    }
  }

  private synchronized void count(TopicRecorder.Arrival arrival) {
    for (Trace trace : arrival.frame().traces()) {
      int channel = Integer.parseInt(SeedId.parse(trace.channel()).orElseThrow().location());
      received.set((int) ((trace.start() - start) / RECORD + PILED_UP) * CHANNELS + channel);
      if (!arrival.backlog() && trace.end() >= measuredFrom) {
        delays.add((Nanos.of(arrival.time()) - trace.end()) / 1e6);
      }
    }
  }

  private synchronized int receivedCount() {
    return received.cardinality();
  }

  private static String name(int channel) {
    return "KR.HOSP.%02d.HN1".formatted(channel);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
