package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ThrowingRunnable;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.source.Source;

/**
 * A real agent in this process, for a small simulated building, that sends to a {@link FakeBroker}.
 */
final class AgentFixture implements AutoCloseable {
  static final String EAST = "KR.HOSP.00.HNE";
  static final String NORTH = "KR.HOSP.00.HNN";
  static final long START = Nanos.of(Clinic.START);

  static final String BUILDING =
      """
      id: hospital
      plan: {x: 24 m, y: 12 m, x_azimuth: 90}
      superstructure: {partitions: brittle}
      levels:
        - {id: ground, elevation: 0 m}
        - {id: roof, elevation: 8 m}
      sensors:
        - {channel: KR.HOSP.00.HNE, level: ground, azimuth: 90, sensitivity: 100000 counts/(m/s2)}
        - {channel: KR.HOSP.00.HNN, level: ground, azimuth: 0, sensitivity: 100000 counts/(m/s2)}
        - {channel: AM.R1234.00.ENE, level: roof, azimuth: 90, sensitivity: 386825 counts/(m/s2)}
        - {channel: AM.R5678.00.ENE, level: roof, azimuth: 90, sensitivity: 386825 counts/(m/s2)}
        - {channel: ROOF.Y, level: roof, azimuth: 0, unit: cm/s2}
        - {channel: KR.HOSP.10.HNE, level: roof, azimuth: 90}
        - {channel: AIR, level: ground, kind: temperature, unit: degC}
      """;

  final FakeBroker broker = new FakeBroker();
  final List<String> notes = new CopyOnWriteArrayList<>();
  final Map<String, String> environment = new HashMap<>();
  Duration freshFor = Source.FRESH;
  String spoolSize = "100 MB";
  String moreKeys = "";
  private final Path file;
  private String source;
  private Agent agent;

  AgentFixture(Path folder) throws IOException {
    file = folder.resolve("agent.yaml");
    Files.writeString(folder.resolve("building.yaml"), BUILDING);
  }

  /** Starts with one source, given as the inside of a YAML flow mapping. */
  void start(String source) {
    this.source = source;
    String text =
        """
        name: basement
        building: building.yaml
        kafka: {brokers: "127.0.0.1:1"}
        spool: {folder: spool, size: %s}
        sources: [{%s}]
        %s
        """
            .formatted(spoolSize, source, moreKeys);
    agent = Agent.start(AgentFile.parse(file, text, environment), broker, freshFor, notes::add);
  }

  void startAgain() {
    start(source);
  }

  AgentHealth health() {
    return agent.health();
  }

  AgentHealth.Source source() {
    return health().sources().get(0);
  }

  List<String> troubles(AgentHealth.Kind kind) {
    return health().troubles().stream()
        .filter(trouble -> trouble.kind() == kind)
        .map(AgentHealth.Trouble::detail)
        .toList();
  }

  /** Simulated counts at 100 Hz: an offset of millions, and noise of under 1 mg. */
  static Trace quiet(String channel, double from, double seconds) {
    Random random = new Random(channel.hashCode() + (long) from);
    double[] counts =
        random.ints(Math.round(seconds * 100), 3_000_000, 3_000_500).asDoubleStream().toArray();
    return new Trace(channel, START + Nanos.ofSeconds(from), 100, counts, null);
  }

  static void eventually(ThrowingRunnable assertion) {
    await()
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(25))
        .untilAsserted(assertion);
  }

  /** Waits until what came as one kind is just these traces, in this order, each once. */
  void awaitExactly(BrokerMessage.Kind kind, List<Trace> expected) {
    eventually(() -> assertThat(describe(broker.traces(kind))).isEqualTo(describe(expected)));
  }

  /** Waits until all that came, in any order and with any repeats, joins into these traces. */
  void awaitAll(List<Trace> expected) {
    eventually(
        () ->
            assertThat(
                    describe(
                        Segments.join(
                            broker.traces(BrokerMessage.Kind.FRESH, BrokerMessage.Kind.BACKLOG))))
                .containsExactlyInAnyOrderElementsOf(describe(expected)));
  }

  static List<List<Object>> describe(List<Trace> traces) {
    return traces.stream()
        .map(
            trace ->
                List.<Object>of(
                    trace.channel(),
                    trace.start(),
                    trace.rate(),
                    DoubleBuffer.wrap(trace.samples())))
        .toList();
  }

  void stop() throws IOException {
    if (agent != null) {
      agent.close();
      agent = null;
    }
  }

  @Override
  public void close() throws IOException {
    stop();
  }
}
