package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.ingest.agent.AgentFixture.eventually;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.BACKLOG;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.FRESH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.RecorderFlags;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.SeedLinkServer;
import org.isowatch.ingest.testing.SeedRecords;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SeedLink client against the test server, over TCP. */
class SeedLinkTest extends AgentTestBase {
  private static final List<Trace> SOURCE =
      List.of(
          AgentFixture.quiet(AgentFixture.EAST, 0, 11.2),
          AgentFixture.quiet(AgentFixture.NORTH, 0, 11.2));
  private static final List<Trace> PIECES = SeedRecords.pieces(SOURCE);
  private static final List<byte[]> RECORDS = SeedRecords.of(SOURCE);

  private SeedLinkServer server;

  @AfterEach
  void stopServer() throws IOException {
    server.close();
  }

  private void connect(int version, long firstSequence, String moreKeys) throws IOException {
    server = new SeedLinkServer(version, firstSequence);
    agent.start("seedlink: '" + server.address() + "', stations: KR.HOSP" + moreKeys);
    server.awaitStreams(1);
  }

  private void deliverFirst(int count) {
    server.record(RECORDS.subList(0, count));
    agent.awaitExactly(FRESH, PIECES.subList(0, count));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | ''           | HELLO;STATION HOSP KR;SELECT HN?;DATA;END",
        "4 | ''           | HELLO;SLPROTO 4.0;STATION KR_HOSP;SELECT *_H_N_?;DATA;END",
        "4 | ',version: 3' | HELLO;STATION HOSP KR;SELECT HN?;DATA;END"
      })
  void handshakeIsThatOfTheNewestVersionOfferedUnlessOneIsGiven(
      int version, String keys, String commands) throws IOException {
    connect(version, 1, ", channels: ['HN?']" + keys);
    assertThat(server.commands).startsWith(commands.split(";"));
    deliverFirst(20);
  }

  @Test
  void flagsReachTheBrokerAndALostLockIsMarked() throws IOException {
    List<byte[]> records = SeedRecords.of(SOURCE.subList(0, 1)).subList(0, 2);
    records.get(0)[36] = 0x01;
    records.get(0)[37] = 0x20;
    connect(3, 1, "");

    server.record(records);

    eventually(
        () ->
            assertThat(agent.broker.traces(FRESH))
                .extracting(Trace::flags)
                .containsExactly(
                    new RecorderFlags(true, false, true, 0),
                    new RecorderFlags(false, true, false, 0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void logRecordFirstInTheStreamIsSkippedAndCounted(int version) throws IOException {
    connect(version, 1, "");
    server.record(List.of(SeedRecords.log("KR.HOSP..LOG", "GPS locked")));
    deliverFirst(20);
    assertThat(agent.source().skipped()).isEqualTo(1);
    assertThat(agent.source().records()).isEqualTo(20);
    assertThat(agent.health().troubles()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void recordsWrittenAByteAtATimeAreTheSame(int version) throws IOException {
    connect(version, 1, "");
    server.writeSize.set(1);
    deliverFirst(20);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void serverThatClosesMidRecordLosesNothing(int version) throws IOException {
    connect(version, 1, "");
    deliverFirst(5);
    server.cutNextPacketAt.set(200);
    server.record(RECORDS.subList(5, 20));
    agent.awaitExactly(FRESH, PIECES);
    assertThat(server.commands).contains(version == 3 ? "DATA 000006" : "DATA 6");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void serverThatGoesSilentAndThenAcceptsInSilenceIsGivenUpAndResumed(int version)
      throws IOException {
    connect(version, 1, ", timeout: 0.5 s");
    deliverFirst(5);
    server.silent.set(true);
    server.record(RECORDS.subList(5, 20));
    eventually(() -> assertThat(Collections.frequency(server.commands, "HELLO")).isGreaterThan(2));
    assertThat(agent.source().connected()).isFalse();
    server.silent.set(false);
    agent.awaitAll(SOURCE);
    eventually(() -> assertThat(agent.source().connected()).isTrue());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void keepAlivesHoldAConnectionWithoutData(int version) throws IOException {
    connect(version, 1, ", timeout: 1 s");
    eventually(
        () -> assertThat(Collections.frequency(server.commands, "INFO ID")).isGreaterThan(3));
    deliverFirst(20);
    assertThat(server.commands).containsOnlyOnce("HELLO");
    assertThat(agent.source().skipped()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void recordsRepeatedAfterAReconnectCountOnce(int version) throws IOException {
    connect(version, 1, "");
    deliverFirst(8);
    server.repeatOnResume.set(3);
    server.dropClients();
    server.record(RECORDS.subList(8, 20));
    agent.awaitExactly(FRESH, PIECES);
    assertThat(agent.source().records()).isEqualTo(20);
  }

  @Test
  void overlapWithOtherSamplesIsPassedOnForTheServiceToFlag() throws IOException {
    connect(4, 1, "");
    Trace conflicting = AgentFixture.quiet(AgentFixture.NORTH, 0, 1.12).named(AgentFixture.EAST);
    server.record(List.of(RECORDS.get(0), SeedRecords.record(conflicting)));
    agent.awaitExactly(FRESH, List.of(PIECES.get(0), conflicting));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 16777211, DATA 000000",
    "4, -5, DATA 0",
    "4, 9223372036854775803, DATA 9223372036854775808"
  })
  void resumesAcrossTheWrapOfSequenceNumbers(int version, long first, String command)
      throws IOException {
    connect(version, first, "");
    deliverFirst(5);
    server.dropClients();
    server.record(RECORDS.subList(5, 20));
    agent.awaitExactly(FRESH, PIECES);
    assertThat(server.commands).contains(command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3 | DATA FFFFFB 2026,03,01,08,59,31", "4 | DATA 16777211 2026-03-01T08:59:31Z"})
  void afterALongOutageLiveDataComesFirstAndTheGapFollowsAsBacklog(int version, String command)
      throws IOException {
    connect(version, 0xFFFFF7, "");
    deliverFirst(4);
    agent.stop();
    backdatePosition();
    server.record(RECORDS.subList(4, 16));
    server.holdingBacklog.set(true);
    agent.startAgain();
    server.awaitStreams(2);
    server.record(RECORDS.subList(16, 20));
    agent.awaitExactly(
        FRESH,
        Stream.of(PIECES.subList(0, 4), PIECES.subList(16, 20)).flatMap(List::stream).toList());
    eventually(() -> assertThat(server.commands).contains(command));

    // The gap outlives a restart.
    agent.stop();
    server.holdingBacklog.set(false);
    agent.startAgain();
    agent.awaitAll(SOURCE);
    assertThat(AgentFixture.describe(agent.broker.traces(BACKLOG)))
        .containsAll(AgentFixture.describe(PIECES.subList(4, 16)));
    eventually(() -> assertThat(positionFile()).content().contains("\"gaps\":[]"));
  }

  /** As if the agent had last heard the station long ago. */
  private void backdatePosition() throws IOException {
    Files.writeString(
        positionFile(),
        Files.readString(positionFile()).replaceFirst("\"heard\":\"\\d{4}", "\"heard\":\"2001"));
  }

  private Path positionFile() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("spool/positions"))) {
      return files.filter(file -> file.toString().endsWith(".json")).findFirst().orElseThrow();
    }
  }

  @Test
  void positionDoesNotPassDataThatCouldBeNeitherSpooledNorSent() throws IOException {
    connect(4, 1, "");
    deliverFirst(4);
    eventually(() -> assertThat(agent.health().backlogBytes()).isZero());
    agent.stop();
    agent.broker.reachable.set(false);
    server.holdingBacklog.set(true);
    agent.startAgain();
    breakSpool();
    server.record(RECORDS.subList(4, 16));
    server.holdingBacklog.set(false);
    eventually(() -> assertThat(agent.source().records()).isEqualTo(12));
    agent.stop();
    repairSpool();
    agent.broker.reachable.set(true);
    int handshakes = Collections.frequency(server.commands, "END");
    agent.startAgain();
    server.awaitStreams(handshakes + 1);
    server.record(RECORDS.subList(16, 20));
    agent.awaitAll(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void damagedRecordIsReportedAndTheStreamGoesOn(int version) throws IOException {
    connect(version, 1, "");
    byte[] damaged = RECORDS.get(0).clone();
    Arrays.fill(damaged, 20, 30, (byte) 0xFF);
    server.record(List.of(damaged));
    deliverFirst(20);
    assertThat(agent.troubles(AgentHealth.Kind.BAD_INPUT))
        .singleElement()
        .asString()
        .contains("KR.HOSP", "miniSEED");
    assertThat(server.commands).containsOnlyOnce("HELLO");
  }

  @Test
  void miniSeed3KeepsItsMarkOfSimulatedData() throws IOException {
    connect(4, 1, "");
    server.record(List.of(MiniSeed3.encode(PIECES.subList(0, 1), true), RECORDS.get(1)));
    agent.awaitExactly(FRESH, PIECES.subList(0, 2));
    assertThat(agent.broker.frames(FRESH))
        .extracting(Recording::simulated)
        .containsExactly(true, false);
  }

  @Test
  void inventoryTurnsCountsIntoTheSensorsUnitAndWithoutItNoneIsGuessed() throws IOException {
    Trace counts =
        new Trace("KR.HOSP.10.HNE", AgentFixture.START, 100, new double[] {2048, -512}, null);
    connect(4, 1, "");
    server.record(List.of(SeedRecords.record(counts)));
    eventually(
        () ->
            assertThat(agent.troubles(AgentHealth.Kind.BAD_INPUT))
                .singleElement()
                .asString()
                .contains("unit of KR.HOSP.10.HNE is unknown"));
    agent.stop();
    Files.writeString(
        folder.resolve("station.xml"),
        """
        <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.2">
        <Network code="KR"><Station code="HOSP">
        <Channel code="HNE" locationCode="10" startDate="2020-01-01T00:00:00Z">
        <Azimuth>90</Azimuth><Dip>0</Dip><SampleRate>100</SampleRate>
        <Response><InstrumentSensitivity><Value>1024</Value><Frequency>1</Frequency>
        <InputUnits><Name>m/s**2</Name></InputUnits><OutputUnits><Name>count</Name></OutputUnits>
        </InstrumentSensitivity></Response></Channel></Station></Network></FDSNStationXML>
        """);
    agent.moreKeys = "inventory: station.xml";
    agent.startAgain();
    server.awaitStreams(2);
    server.record(List.of(SeedRecords.record(counts)));
    agent.awaitExactly(
        FRESH,
        List.of(
            new Trace(counts.channel(), AgentFixture.START, 100, new double[] {2, -0.5}, null)));
  }
}
