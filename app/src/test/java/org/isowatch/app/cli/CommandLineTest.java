package org.isowatch.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void starterFileIsValidAndCanBeSimulatedAndAssessed() {
    Path building = folder.resolve("building.yaml");
    Path record = folder.resolve("record.csv");
    assertThat(Run.of("init", building).exitCode()).isZero();
    assertThat(Run.of("check", building).out())
        .contains("is valid", "moat-clearance", "Levels without sensors: f2, f3");
    Matcher truth =
        Pattern.compile("(\\d+) mm at the centre")
            .matcher(
                Run.of("simulate", "--building", building, "--sample-rate", 100, "-o", record)
                    .err());
    assertThat(truth.find()).isTrue();
    JsonNode assessment = Run.of("assess", "--building", building, record, "--json").json();
    assertThat(1000 * assessment.at("/isolation/0/peak_displacement_m").asDouble())
        .isCloseTo(Double.parseDouble(truth.group(1)), withinPercentage(3));
    assertThat(Run.of("assess", "--building", building, record).out())
        .contains("(simulated data)", "Verdict: ");
  }

  @Test
  void initNeverOverwrites() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "precious");
    assertThat(Run.of("init", file).exitCode()).isEqualTo(2);
    assertThat(file).hasContent("precious");
  }

  @Test
  void infoGivesValuesAsStoredAndNullForWhatIsUnknown() throws IOException {
    JsonNode trace = Run.of("info", table(), "--json").json().at("/traces/0");
    assertThat(trace.toString())
        .isEqualTo(
            "{\"id\":\"A\",\"start\":null,\"start_epoch_s\":null,\"rate_hz\":50.0,\"samples\":3,\"min\":-2.0,\"max\":1.0,\"unit\":null}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spectrum TABLE | unit of channel A is not stated
      spectrum TABLE --unit gee | unknown unit 'gee'
      spectrum TABLE --unit g --periods 0 | --periods must lie between
      spectrum TABLE --unit g --rotd | exactly two
      spectrum missing.at2 | missing.at2: no such file
      check TABLE | table.csv:1:
      assess --building BUILDING TABLE | none of its channels (A)
      replay --building BUILDING TABLE --kafka 127.0.0.1:1 --speed 0 | --speed must be
      serve --building BUILDING --building BUILDING --data unused | Give each building its own
      asses | isowatch assess
      """)
  void badInputExitsWithTwoAndOneMessage(String line, String message) throws IOException {
    Map<String, Object> files =
        Map.of(
            "TABLE", table(), "BUILDING", Files.writeString(folder.resolve("b.yaml"), Clinic.YAML));
    Run run =
        Run.of(Stream.of(line.split(" ")).map(word -> files.getOrDefault(word, word)).toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  private Path table() throws IOException {
    return Files.writeString(folder.resolve("table.csv"), "time,A\n0,1\n0.02,-2\n0.04,0\n");
  }
}
