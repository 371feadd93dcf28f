package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.ingest.agent.Message.Kind.BACKLOG;
import static org.isowatch.ingest.agent.Message.Kind.FRESH;
import static org.isowatch.ingest.agent.Rig.eventually;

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
    rig.start("seedlink: '" + server.address() + "', stations: KR.HOSP");
    server.awaitStreams(1);
  }

  private List<Trace> record(Trace trace) {
    long before = rig.source().records();
    List<Trace> pieces = SeedRecords.pieces(List.of(trace));
    server.record(SeedRecords.of(List.of(trace)));
    eventually(() -> assertThat(rig.source().records()).isEqualTo(before + pieces.size()));
    return pieces;
  }

  @Test
  void blackHoleIsNoticedAndTheHiccupIsDeliveredInOrderAndUnmarked() {
    rig.freshFor = Duration.ofMinutes(1);
    rig.broker.deafUpTo.set(1);
    start();
    rig.awaitExactly(FRESH, record(Rig.quiet(Rig.EAST, 0, 300)));
    eventually(() -> assertThat(rig.health().backlogBytes()).isZero());
    assertThat(rig.broker.traces(BACKLOG)).isEmpty();
    assertThat(rig.notes).anyMatch(note -> note.contains("stopped answering"));
  }

  @Test
  void freshFramesOvertakeTheBacklogOfWhichOneParcelIsInFlight() throws IOException {
    rig.broker.reachable.set(false);
    start();
    Trace old = Rig.quiet(Rig.EAST, 0, 1120);
    record(old);
    rig.stop();
    rig.startAgain();
    Trace first = record(Rig.quiet(Rig.NORTH, 1120, 1)).get(0);
    rig.broker.answerAfterMillis.set(400);
    rig.broker.reachable.set(true);
    eventually(() -> assertThat(rig.broker.traces(BACKLOG)).isNotEmpty());
    Trace second = record(Rig.quiet(Rig.NORTH, 1130, 1)).get(0);
    rig.awaitExactly(FRESH, List.of(first, second));
    assertThat(rig.health().backlogBytes()).isPositive();
    rig.broker.answerAfterMillis.set(0);

    rig.awaitAll(List.of(old, first, second));
    assertThat(rig.broker.received)
        .extracting(Message::kind)
        .startsWith(Message.Kind.HEALTH, FRESH, BACKLOG);
    assertThat(rig.broker.mostBacklogInFlight).hasValue(1);
    assertThat(rig.broker.received).allMatch(message -> message.value().length <= 256 << 10);
  }

  @Test
  void framesThatWaitedTooLongGoAsBacklog() throws InterruptedException {
    rig.freshFor = Duration.ofMillis(200);
    rig.broker.reachable.set(false);
    start();
    List<Trace> pieces = record(Rig.quiet(Rig.EAST, 0, 10));
    Thread.sleep(400);
    rig.broker.reachable.set(true);
    rig.awaitExactly(BACKLOG, pieces);
    assertThat(rig.broker.traces(FRESH)).isEmpty();
  }

  @Test
  void fullSpoolKeepsTheEarthquakeWithItsLeadAndSendsItFirst() throws IOException {
    rig.spoolSize = "1 MB";
    rig.broker.reachable.set(false);
    start();
    Trace day =
        Clinic.mapped(
                Rig.quiet(Rig.EAST, 0, 6000),
                (time, count) -> count + Math.rint(50_000 * Clinic.shape(time - 1000, 20)))
            .get(0);
    record(day);
    assertThat(rig.health().spoolBytes()).isBetween(900_000L, 1_000_000L);
    assertThat(rig.troubles(AgentHealth.Kind.SPOOL_FULL))
        .singleElement()
        .asString()
        .contains("quiet data is given up");
    rig.stop();
    rig.broker.reachable.set(true);
    rig.startAgain();
    eventually(() -> assertThat(rig.health().backlogBytes()).isZero());

    List<Trace> kept = Segments.join(rig.broker.traces(BACKLOG));
    assertThat(kept).hasSize(2);
    assertThat(kept.get(0).start()).isBetween(Clinic.at(700), Clinic.at(1000 - 40));
    assertThat(kept.get(0).end()).isBetween(Clinic.at(1020 + 40), Clinic.at(1300));
    assertThat(kept.get(1).end()).isEqualTo(day.end());
    assertThat(rig.broker.traces(BACKLOG).get(0).start()).isEqualTo(kept.get(0).start());
  }

  @Test
  void liveSendingCarriesOnWhileTheSpoolCannotBeWritten() throws IOException {
    start();
    breakSpool();
    rig.awaitExactly(FRESH, record(Rig.quiet(Rig.EAST, 0, 30)));
    assertThat(rig.troubles(AgentHealth.Kind.DISK_FAULT))
        .singleElement()
        .asString()
        .contains("cannot be written");
    mendSpool();
    rig.broker.reachable.set(false);
    record(Rig.quiet(Rig.EAST, 30, 30));
    assertThat(rig.health().backlogBytes()).isGreaterThan(3000 * 4);
  }

  @Test
  void healthIsSentWithoutSamplesAndNamesASourceThatIsDown() {
    rig.start("seedlink: '" + server.address() + "', stations: KR.WRONG");
    eventually(
        () ->
            assertThat(rig.broker.healthReports())
                .anyMatch(health -> !health.troubles().isEmpty()));
    AgentHealth health = rig.broker.healthReports().get(rig.broker.healthReports().size() - 1);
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
