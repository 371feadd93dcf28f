package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.ingest.agent.AgentFixture.eventually;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.BACKLOG;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.FRESH;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.SeedLinkServer;
import org.isowatch.ingest.testing.SeedRecords;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the agent sends, and in which order, when its link or its disk fails. */
class UplinkTest extends AgentTestBase {
  private SeedLinkServer server;

  @BeforeEach
  void startServer() throws IOException {
    server = new SeedLinkServer(4, 1);
  }

  @AfterEach
  void stopServer() throws IOException {
    server.close();
  }

  private void start() {
    agent.start("seedlink: '" + server.address() + "', stations: KR.HOSP");
    server.awaitStreams(1);
  }

  private List<Trace> record(Trace trace) {
    long before = agent.source().records();
    List<Trace> pieces = SeedRecords.pieces(List.of(trace));
    server.record(SeedRecords.of(List.of(trace)));
    eventually(() -> assertThat(agent.source().records()).isEqualTo(before + pieces.size()));
    return pieces;
  }

  @Test
  void blackHoleIsNoticedAndTheHiccupIsDeliveredInOrderAndUnmarked() {
    agent.freshFor = Duration.ofMinutes(1);
    agent.broker.unresponsiveUpTo.set(1);
    start();
    agent.awaitExactly(FRESH, record(AgentFixture.quiet(AgentFixture.EAST, 0, 300)));
    eventually(() -> assertThat(agent.health().backlogBytes()).isZero());
    assertThat(agent.broker.traces(BACKLOG)).isEmpty();
    assertThat(agent.notes).anyMatch(note -> note.contains("stopped answering"));
  }

  @Test
  void freshFramesOvertakeTheBacklogOfWhichOneParcelIsInFlight() throws IOException {
    agent.broker.reachable.set(false);
    start();
    Trace old = AgentFixture.quiet(AgentFixture.EAST, 0, 1120);
    record(old);
    agent.stop();
    agent.startAgain();
    Trace first = record(AgentFixture.quiet(AgentFixture.NORTH, 1120, 1)).get(0);
    agent.broker.answerAfterMillis.set(400);
    agent.broker.reachable.set(true);
    eventually(() -> assertThat(agent.broker.traces(BACKLOG)).isNotEmpty());
    Trace second = record(AgentFixture.quiet(AgentFixture.NORTH, 1130, 1)).get(0);
    agent.awaitExactly(FRESH, List.of(first, second));
    assertThat(agent.health().backlogBytes()).isPositive();
    agent.broker.answerAfterMillis.set(0);

    agent.awaitAll(List.of(old, first, second));
    assertThat(agent.broker.received)
        .extracting(BrokerMessage::kind)
        .startsWith(BrokerMessage.Kind.HEALTH, FRESH, BACKLOG);
    assertThat(agent.broker.mostBacklogInFlight).hasValue(1);
    assertThat(agent.broker.received).allMatch(message -> message.value().length <= 256 << 10);
  }

  @Test
  void framesThatWaitedTooLongGoAsBacklog() throws InterruptedException {
    agent.freshFor = Duration.ofMillis(200);
    agent.broker.reachable.set(false);
    start();
    List<Trace> pieces = record(AgentFixture.quiet(AgentFixture.EAST, 0, 10));
    Thread.sleep(400);
    agent.broker.reachable.set(true);
    agent.awaitExactly(BACKLOG, pieces);
    assertThat(agent.broker.traces(FRESH)).isEmpty();
  }

  @Test
  void fullSpoolKeepsTheEarthquakeWithItsLeadAndSendsItFirst() throws IOException {
    agent.spoolSize = "1 MB";
    agent.broker.reachable.set(false);
    start();
    Trace day =
        Clinic.mapped(
                AgentFixture.quiet(AgentFixture.EAST, 0, 6000),
                (time, count) -> count + Math.rint(50_000 * Clinic.shape(time - 1000, 20)))
            .get(0);
    record(day);
    assertThat(agent.health().spoolBytes()).isBetween(900_000L, 1_000_000L);
    assertThat(agent.troubles(AgentHealth.Kind.SPOOL_FULL))
        .singleElement()
        .asString()
        .contains("quiet data is given up");
    agent.stop();
    agent.broker.reachable.set(true);
    agent.startAgain();
    eventually(() -> assertThat(agent.health().backlogBytes()).isZero());

    List<Trace> kept = Segments.join(agent.broker.traces(BACKLOG));
    assertThat(kept).hasSize(2);
    assertThat(kept.get(0).start()).isBetween(Clinic.at(700), Clinic.at(1000 - 40));
    assertThat(kept.get(0).end()).isBetween(Clinic.at(1020 + 40), Clinic.at(1300));
    assertThat(kept.get(1).end()).isEqualTo(day.end());
    assertThat(agent.broker.traces(BACKLOG).get(0).start()).isEqualTo(kept.get(0).start());
  }

  @Test
  void liveSendingCarriesOnWhileTheSpoolCannotBeWritten() throws IOException {
    start();
    breakSpool();
    agent.awaitExactly(FRESH, record(AgentFixture.quiet(AgentFixture.EAST, 0, 30)));
    assertThat(agent.troubles(AgentHealth.Kind.DISK_FAULT))
        .singleElement()
        .asString()
        .contains("cannot be written");
    repairSpool();
    agent.broker.reachable.set(false);
    record(AgentFixture.quiet(AgentFixture.EAST, 30, 30));
    assertThat(agent.health().backlogBytes()).isGreaterThan(3000 * 4);
  }

  @Test
  void healthIsSentWithoutSamplesAndNamesASourceThatIsDown() {
    agent.start("seedlink: '" + server.address() + "', stations: KR.WRONG");
    eventually(
        () ->
            assertThat(agent.broker.healthReports())
                .anyMatch(health -> !health.troubles().isEmpty()));
    AgentHealth health = agent.broker.healthReports().get(agent.broker.healthReports().size() - 1);
    assertThat(List.of(health.building(), health.agent(), health.spoolLimitBytes()))
        .containsExactly("hospital", "basement", 100_000_000L);
    assertThat(health.sources())
        .containsExactly(
            new AgentHealth.Source(
                "seedlink " + server.address() + " KR.WRONG", false, Double.NaN, 0, 0));
    assertThat(health.troubles().get(0).kind()).isEqualTo(AgentHealth.Kind.SOURCE_DOWN);
    assertThat(health.troubles().get(0).detail()).contains("STATION KR_WRONG", "ERROR ARGUMENTS");
    assertThat(health.spoolBytes()).isZero();
  }
}
