package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.source.Source;
import org.isowatch.ingest.testing.Corruption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentFileTest {
  private static final String VALID =
      """
      name: basement
      building: building.yaml
      kafka:
        brokers: [127.0.0.1, "[::1]:9093"]
      spool:
        folder: ../spool
        size: 1,5 GB
      sources:
        - seedlink: 127.0.0.1
          stations: [KR.HOSP, NO.ROOF]
          channels: HN?
          timeout: 8 s
        - shake: 127.0.0.1
          senders:
            - {address: 127.0.0.2, station: AM.R1234, location: 00, rate: 100 Hz}
        - mqtt: 127.0.0.1
          topics: hospital/+/samples
          username: station
          password_env: SECRET
        - folder: drop
          pattern: "*.evt"
      """;

  private Path folder;

  @BeforeEach
  @BeforeProperty
  void writeBuilding() throws IOException {
    folder = Files.createTempDirectory("agent-file");
    Files.writeString(folder.resolve("building.yaml"), AgentFixture.BUILDING);
  }

  @AfterEach
  @AfterProperty
  void removeBuilding() throws IOException {
    Files.delete(folder.resolve("building.yaml"));
    Files.delete(folder);
  }

  private AgentFile parse(String text) {
    return AgentFile.parse(folder.resolve("agent.yaml"), text, Map.of("SECRET", "correct-horse"));
  }

  @Test
  void pathsCountFromTheFileAndPortsAreTheProtocolsOwn() {
    AgentFile file = parse(VALID);
    assertThat(file.broker()).isEqualTo("127.0.0.1:9092,[::1]:9093");
    assertThat(file.spool()).isEqualTo(folder.resolveSibling("spool"));
    assertThat(file.spoolLimit()).isEqualTo(1_500_000_000L);
    assertThat(file.sources())
        .filteredOn(source -> !source.isAuxiliary())
        .extracting(Source::name)
        .containsExactly(
            "seedlink 127.0.0.1:18000 KR.HOSP",
            "seedlink 127.0.0.1:18000 NO.ROOF",
            "shake 127.0.0.1:8888",
            "mqtt 127.0.0.1:1883",
            "folder " + folder.resolve("drop"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "spool:               | spol:               | 5  | 'spool'",
        "1,5 GB               | 1500                | 7  | needs the unit MB",
        "1,5 GB               | 900 GB              | 7  | between 1 MB and 32 GB",
        "8 s                  | 8                   | 12 | needs a unit",
        "100 Hz               | 100                 | 15 | needs the unit Hz",
        "`, rate: 100 Hz`     | ``                  | 15 | 'rate' is missing",
        "seedlink: 127.0.0.1  | seedlink:           | 9  | has no value",
        "shake: 127.0.0.1     | shake: 8888         | 13 | HOST:PORT",
        "seedlink: 127.0.0.1  | sedlink: 127.0.0.1  | 9  | 'seedlink'",
        "timeout: 8 s         | settle: 8 s         | 12 | does not apply to a 'seedlink' source",
        "NO.ROOF              | ROOF                | 10 | as in KR.HOSP",
        "NO.ROOF              | kr.hosp             | 9  | listed twice",
        "+/samples            | #/samples           | 17 | is not a topic",
        "building.yaml        | other.yaml          | 2  | there is no file",
        "password_env: SECRET | password: hunter2   | 19 | unknown key 'password'",
        "SECRET               | hunter2             | 19 | no variable",
        "mqtt: 127.0.0.1      | mqtt: a:hunter2@b   | 16 | HOST:PORT"
      })
  void mistakeIsRefusedWithItsLineAndNoSecret(String from, String to, int line, String cause) {
    assertThatThrownBy(() -> parse(VALID.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("agent.yaml:" + line + ": ", cause)
        .hasMessageNotContaining("hunter2");
  }

  @Property(seed = "41", tries = 600)
  void corruptedFileIsReadOrRefusedByName(@ForAll long seed) {
    try {
      assertThat(parse(new String(Corruption.of(VALID.getBytes(UTF_8), seed), UTF_8)).sources())
          .isNotEmpty();
    } catch (InputException refused) {
      assertThat(refused).hasMessageContaining("agent.yaml");
    }
  }
}
