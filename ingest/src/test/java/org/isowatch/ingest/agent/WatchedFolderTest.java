package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.ingest.agent.AgentFixture.eventually;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.BACKLOG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.spool.SpoolFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WatchedFolderTest extends AgentTestBase {
  private static final Trace EVENT = AgentFixture.quiet(AgentFixture.EAST, 0, 60);
  private static final byte[] FILE = MiniSeed3.encode(List.of(EVENT), false);

  private Path drop;

  @BeforeEach
  void makeFolder() throws IOException {
    drop = Files.createDirectories(folder.resolve("drop/2026"));
  }

  @Test
  void fileIsTakenAsBacklogOnlyOnceItHasStoppedGrowing() throws Exception {
    agent.start("folder: drop, settle: 1.5 s");
    for (int from = 0; from < FILE.length; from += 1000) {
      Files.write(
          drop.resolve("event"),
          Arrays.copyOfRange(FILE, from, Math.min(FILE.length, from + 1000)),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      Thread.sleep(100);
    }
    agent.awaitAll(List.of(EVENT));
    assertThat(agent.broker.traces(BrokerMessage.Kind.FRESH)).isEmpty();
    assertThat(agent.health().troubles()).isEmpty();
    assertThat(agent.source().records()).isEqualTo(1);
  }

  @Test
  void eachFileIsTakenOnceAcrossRestartsAndAgainIfItChanges() throws IOException {
    Files.write(drop.resolve("a.MSEED"), FILE);
    Files.write(drop.resolve("b.mseed.part"), FILE);
    Files.writeString(drop.resolve("notes.txt"), "battery changed");
    agent.start("folder: drop, settle: 0.1 s, pattern: '*.mseed*'");
    agent.awaitAll(List.of(EVENT));
    eventually(() -> assertThat(agent.health().backlogBytes()).isZero());
    agent.stop();
    agent.broker.received.clear();
    agent.startAgain();
    Trace later = AgentFixture.quiet(AgentFixture.NORTH, 0, 1);
    Files.write(drop.resolve("c.mseed"), MiniSeed3.encode(List.of(later), false));
    agent.awaitExactly(BACKLOG, List.of(later));
    Trace replaced = AgentFixture.quiet(AgentFixture.EAST, 900, 1);
    Files.write(drop.resolve("a.MSEED"), MiniSeed3.encode(List.of(replaced), false));
    agent.awaitExactly(BACKLOG, List.of(later, replaced));
    assertThat(agent.health().troubles()).isEmpty();
  }

  @Test
  void cutAndUndatedFilesAreReportedAndLeftInPlace() throws IOException {
    Path cut = Files.write(drop.resolve("cut.mseed"), Arrays.copyOf(FILE, 700));
    Path undated =
        Files.writeString(drop.resolve("undated.csv"), "time,ROOF.Y\n0,1\n0.01,2\n0.02,3\n");
    Files.writeString(
        drop.resolve("whole.csv"),
        "time,ROOF.Y (m/s2)\n2026-03-01T09:00:00Z,1\n2026-03-01T09:00:00.01Z,2\n2026-03-01T09:00:00.02Z,3\n");
    agent.start("folder: drop, settle: 0.1 s");
    agent.awaitExactly(
        BACKLOG,
        List.of(new Trace("ROOF.Y", AgentFixture.START, 100, new double[] {100, 200, 300}, null)));
    assertThat(agent.troubles(AgentHealth.Kind.BAD_INPUT))
        .satisfiesExactly(
            first -> assertThat(first).contains("cut.mseed", "cut short"),
            second -> assertThat(second).contains("undated.csv", "no dates"));
    assertThat(agent.source().skipped()).isEqualTo(2);
    assertThat(List.of(cut, undated)).allMatch(Files::exists);
  }

  @Test
  void fileThatCouldBeNeitherSpooledNorSentIsTakenLater() throws IOException {
    agent.broker.reachable.set(false);
    agent.start("folder: drop, settle: 0.1 s");
    breakSpool();
    Files.write(drop.resolve("event"), FILE);
    eventually(() -> assertThat(agent.source().records()).isPositive());
    repairSpool();
    eventually(
        () ->
            assertThat(folder.resolve("spool/positions"))
                .isDirectoryContaining(
                    note ->
                        note.toString().endsWith(".json")
                            && InputFiles.text(note).contains(FILE.length + "@")));
    agent.broker.reachable.set(true);
    agent.awaitAll(List.of(EVENT));
  }

  @Test
  void fileThatStoppedTheAgentThreeTimesIsRefused() throws IOException {
    Files.write(drop.resolve("event"), FILE);
    try (SpoolFolder spool = SpoolFolder.open(folder.resolve("spool"), "hospital")) {
      spool.save("folder " + drop, Map.of("attempts", Map.of("event", 3)));
    }
    agent.start("folder: drop/2026, settle: 0.1 s");
    eventually(
        () ->
            assertThat(agent.troubles(AgentHealth.Kind.BAD_INPUT))
                .singleElement()
                .asString()
                .contains("stopped each time"));
    assertThat(agent.source().records()).isZero();
  }
}
