package org.isowatch.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.agent.FramePublisher;
import org.isowatch.ingest.agent.Playback;

/**
 * The time from the sample that crosses a threshold to its alert at a WebSocket client. One
 * simulated building of 24 channels at 200 Hz sends 100 ms frames at real speed to a separate
 * {@code serve} process. Samples are stamped with the wall clock, so the wait for the frame to fill
 * counts, and so does the first event after the start.
 */
public final class AlertLatencyBenchmark {
  private static final int EVENTS = 16;
  private static final double CYCLE = 31;
  private static final double RATE = 200;

  private AlertLatencyBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    StringBuilder yaml = new StringBuilder(Clinic.YAML.replace("0.5 g", "0.18 g"));
    for (int extra = 0; extra < 17; extra++) {
      yaml.append(
          "  - {channel: E%d, level: %s, azimuth: %d, unit: m/s2}\n"
              .formatted(extra, List.of("ground", "base", "roof").get(extra % 3), 20 * extra));
    }
    Path folder = Files.createTempDirectory(Path.of("target"), "latency");
    Path file = Files.writeString(folder.resolve("building.yaml"), yaml);
    Recording recording =
        Clinic.record(
            BuildingFile.read(file).building(),
            time ->
                (0.55 + 0.01 * Math.floor(time / CYCLE))
                    * Clinic.shape(time % (CYCLE + 0.013) - 10, 14),
            EVENTS * CYCLE,
            RATE);

    List<Double> millis = new CopyOnWriteArrayList<>();
    Set<String> told = new HashSet<>();
    Set<String> alerts = ConcurrentHashMap.newKeySet();
    try (ServeProcess serve = new ServeProcess(folder, file)) {
      serve.start();
      serve.api.listen(
          "?building=clinic",
          message -> {
            Instant now = Instant.now();
            JsonNode alert = message.path("alert");
            if (alert.path("kind").asText().equals("structural")
                && told.add(alert.get("id").asText() + alert.get("level"))) {
              alerts.add(alert.get("id").asText());
              millis.add(
                  Duration.between(Instant.parse(alert.get("as_of").asText()), now).toNanos()
                      / 1e6);
            }
          });
      try (FramePublisher publisher = FramePublisher.to(serve.kafka, "clinic", note -> {})) {
        publisher.awaitBroker();
        Recording live = recording.startingAt(Instant.now());
        Playback.play(live.frames(Frame.LENGTH).iterator(), live.start(), 1, publisher);
      }
      Thread.sleep(1000);
      long raised =
          serve
              .api
              .get("alerts?building=clinic&limit=1000")
              .get("alerts")
              .valueStream()
              .filter(alert -> alert.get("kind").asText().equals("structural"))
              .count();
      if (alerts.size() != raised) {
        throw new IllegalStateException(
            "the client heard of " + alerts.size() + " alerts out of " + raised);
      }
      serve.stop();
    }
    double[] sorted = millis.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%d crossings: median %.0f ms, p99 %.0f ms, longest %.0f ms%n",
        sorted.length,
        percentile(sorted, 0.5),
        percentile(sorted, 0.99),
        percentile(sorted, 1));
  }

  private static double percentile(double[] sorted, double share) {
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }
}
