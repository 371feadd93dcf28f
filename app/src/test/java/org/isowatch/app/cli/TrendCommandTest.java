package org.isowatch.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrendCommandTest {
  /** The source of the Z24 bridge's data states that its damage begins after this row. */
  private static final int LAST_HEALTHY_ROW = 3462;

  @ParameterizedTest
  @ValueSource(ints = {1000, 1500, 2000, 2500, 3000, 3300})
  void bridgeIsFoundDamagedWithinAHundredRowsAndNotBefore(int baselineRows) throws IOException {
    Path table = Outside.referenceCase("ageing/z24/whole.csv");
    List<String> times =
        Files.readAllLines(table).stream()
            .skip(1)
            .map(line -> line.substring(0, line.indexOf(',')))
            .toList();

    JsonNode changes =
        Run.of("trend", table, "--baseline-until", times.get(baselineRows), "--json")
            .json()
            .get("changes");

    assertThat(times.indexOf(changes.at("/0/detected_at").asText()))
        .as(changes.toString())
        .isBetween(LAST_HEALTHY_ROW, LAST_HEALTHY_ROW + 100);
    assertThat(changes.at("/0/shift").asDouble()).isNegative();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,f1;2026-01-01,1.1;2026-01-02,1.2;2026-01-03,1.1 | needs at least 28",
        "time,f1;1,1.1;2,1.2;3,1.1 | not a date",
        "time,f1;2026-01-01,1.1;2026-01-01,1.2;2026-01-03,1.1 | twice",
        "time,f1;2026-01-01,1.1;2026-01-02,0;2026-01-03,1.1 | not above zero",
        "time,temperature,f1;2026-01-01,280,1;2026-01-02,281,1;2026-01-03,282,1 | °C"
      })
  void tableThatCannotBeUsedIsRefusedWithItsCause(String rows, String cause, @TempDir Path folder)
      throws IOException {
    Run run =
        Run.of(
            "trend",
            Files.writeString(folder.resolve("f.csv"), rows.replace(';', '\n')),
            "--baseline-until",
            "2026-01-02T12:00");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("f.csv", cause);
  }
}
