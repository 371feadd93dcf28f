package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.SeedLinkServer;
import org.isowatch.ingest.testing.SeedRecords;
import org.isowatch.storage.files.SdsArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real agent between a SeedLink server and the real service. */
class AgentIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final double COUNTS_PER_SI = 400_000;
  private static final String BUILDING =
      Clinic.YAML
          .replaceAll("channel: (\\w\\w)", "channel: KR.HOSP.$1.HN1")
          .replace("unit: m/s2", "sensitivity: 400000 counts/(m/s2)");

  @TempDir Path folder;
  private final List<TopicRecorder.Arrival> arrivals = new CopyOnWriteArrayList<>();
  private final List<Trace> source =
      Clinic.sway(0.33).traces().stream().map(AgentIT::inCounts).toList();

  private static Trace inCounts(Trace trace) {
    double[] counts =
        DoubleStream.of(trace.samples()).map(value -> Math.round(value * COUNTS_PER_SI)).toArray();
    return new Trace(
        "KR.HOSP." + trace.channel() + ".HN1", trace.start(), trace.rate(), counts, null);
  }

  /** The records that fill between two seconds of the simulated earthquake, which peaks at 26. */
  private List<byte[]> records(double from, double to) {
    return SeedRecords.pieces(source).stream()
        .filter(piece -> piece.end() > Clinic.at(from) && piece.end() <= Clinic.at(to))
        .map(SeedRecords::record)
        .toList();
  }

  @Test
  void cutLinkAndKillInMidEarthquakeLoseNoSample() throws Exception {
    Path building = Files.writeString(folder.resolve("clinic.yaml"), BUILDING);
    try (ServeProcess serve = new ServeProcess(folder, building);
        BrokerRelay link = new BrokerRelay(serve.kafka);
        SeedLinkServer recorder = new SeedLinkServer(3, 0xFFFF80);
        AgentProcess agent = new AgentProcess(building, link.address(), recorder.address())) {
      agent.start();
      serve.start();
      try (TopicRecorder topic = new TopicRecorder(serve.kafka, "clinic", arrivals::add)) {
        await().atMost(PATIENCE).until(() -> !topic.health.isEmpty());
        recorder.awaitStreams(1);
        recorder.record(records(0, 23));
        await().atMost(PATIENCE).until(() -> arrivals.size() == records(0, 23).size());
        assertThat(arrivals).noneMatch(TopicRecorder.Arrival::backlog);

        link.cut();
        recorder.record(records(23, 27));
        await().atMost(PATIENCE).until(() -> agent.log().contains("stopped answering"));
        assertSecondAgentIsRefused(agent);
        recorder.record(records(27, 29));
        agent.kill();
        assertThat(arrivals).hasSameSizeAs(records(0, 23));

        // From here on, only the spool has the peak.
        recorder.record(records(29, 40));
        recorder.forgetBefore(records(0, 27).size());
        int streams = Collections.frequency(recorder.commands, "END");
        long spooled = spoolBytes();
        agent.start();
        recorder.awaitStreams(streams + 1);
        recorder.record(records(40, 60));
        await().atMost(PATIENCE).until(() -> spoolBytes() > spooled + 100 * 512);
        link.resetConnections();
        link.restore(Double.POSITIVE_INFINITY);
        await().atMost(PATIENCE).until(() -> samplesOnTheTopic() == 7 * 6000);
        assertThat(arrivals.get(records(0, 23).size()).backlog())
            .as("the first frame after the outage")
            .isFalse();
        assertThat(topic.latestHealth().agent()).isEqualTo("basement");
      }
      await().atMost(PATIENCE).untilAsserted(() -> assertPeakIsAssessed(serve));
      await().atMost(PATIENCE).ignoreExceptions().untilAsserted(this::assertArchiveEqualsSource);
      assertThat(agent.log()).doesNotContain("ERROR", "Exception");
      assertThat(serve.log()).doesNotContain("set aside");
    }
  }

  private static void assertSecondAgentIsRefused(AgentProcess agent) throws Exception {
    Process second = new ProcessBuilder(agent.command).redirectErrorStream(true).start();
    try {
      assertThat(second.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(second.exitValue()).isEqualTo(2);
      assertThat(second.getInputStream())
          .asString(UTF_8)
          .contains("another agent is using this spool");
    } finally {
      second.destroyForcibly();
    }
  }

  private long spoolBytes() {
    return Stream.of(folder.resolve("spool/segments").toFile().listFiles())
        .mapToLong(File::length)
        .sum();
  }

  private int samplesOnTheTopic() {
    List<Trace> pieces =
        arrivals.stream().flatMap(arrival -> arrival.frame().traces().stream()).toList();
    return Segments.join(pieces).stream().mapToInt(Trace::length).sum();
  }

  private static void assertPeakIsAssessed(ServeProcess serve) {
    assertThat(serve.assessedEvents("clinic").valueStream())
        .map(event -> serve.api.get("events/" + event.get("id").asText()))
        .anySatisfy(
            assessment -> {
              assertThat(assessment.at("/isolation/0/peak_displacement_m").asDouble())
                  .isCloseTo(0.33, withinPercentage(1));
              assertThat(assessment.get("verdict").asText()).isEqualTo("urgent");
            });
  }

  private void assertArchiveEqualsSource() throws IOException {
    assertThat(
            new SdsArchive(folder.resolve("data/archive/clinic"))
                .read(Clinic.START, Clinic.START.plusSeconds(99)))
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactlyInAnyOrderElementsOf(source);
  }
}
