package org.isowatch.app;

import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.ingest.agent.FramePublisher;

/**
 * The heap that a whole {@code serve} holds over a simulated day, sent as fast as it is taken: one
 * building's 864,000 frames, with an earthquake every ten minutes.
 */
public final class DayBenchmark {
  private static final int CYCLE = 600;
  private static final int CYCLES_PER_REPORT = 18;
  private static final Pattern HEAP =
      Pattern.compile("jvm_memory_used_bytes\\{area=\"heap\".*} (\\S+)");

  private DayBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "day");
    List<Frame> cycle =
        Clinic.record(
                Clinic.BUILDING,
                time -> 0.18 * Clinic.shape(time - Clinic.ONSET, Clinic.LENGTH),
                CYCLE,
                Clinic.RATE)
            .frames(Frame.LENGTH)
            .toList();
    try (ServeProcess serve =
        new ServeProcess(folder, Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML))) {
      serve.command.add(1, "-Xmx600m");
      serve.start();
      for (int done = 0; done < 86_400 / CYCLE; done += CYCLES_PER_REPORT) {
        try (FramePublisher publisher = FramePublisher.to(serve.kafka, "clinic", note -> {})) {
          for (int index = done; index < done + CYCLES_PER_REPORT; index++) {
            long shift = Nanos.PER_SECOND * CYCLE * index;
            cycle.forEach(
                frame ->
                    publisher.send(
                        new Frame(
                            frame.traces().stream().map(trace -> trace.shifted(shift)).toList(),
                            true)));
          }
          publisher.flush();
        }
        report(serve, done + CYCLES_PER_REPORT);
      }
    }
  }

  private static void report(ServeProcess serve, int cycles) throws Exception {
    String last = Clinic.START.plusSeconds((long) cycles * CYCLE - 1).toString();
    await()
        .atMost(Duration.ofMinutes(5))
        .until(() -> serve.api.get("buildings/clinic").at("/reading/time").asText().equals(last));
    serve.assessedEvents("clinic");
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    new ProcessBuilder(jcmd.toString(), Long.toString(serve.pid()), "GC.run").start().waitFor();
    System.out.printf(
        Locale.ROOT,
        "After %d hours and %d events: %.1f MB of heap in use%n",
        cycles * CYCLE / 3600,
        serve.api.get("events?limit=1000").get("events").size(),
        HEAP.matcher(serve.api.text("/metrics"))
                .results()
                .mapToDouble(pool -> Double.parseDouble(pool.group(1)))
                .sum()
            / 1e6);
  }
}
