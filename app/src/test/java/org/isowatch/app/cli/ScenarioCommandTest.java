package org.isowatch.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path record(String name, Recording recording) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      CsvRecord.write(recording, out);
    }
    return folder.resolve(name);
  }

  private Path channel(String name) throws IOException {
    return record(
        name + ".csv", Clinic.edit(Clinic.sway(0.1), "(?!" + name + ").*", trace -> List.of()));
  }

  @Test
  void eventGivesTheMarginAndTheMonitoredPropertiesInRussian() throws IOException {
    Run run =
        Run.of(
            "scenario",
            "--building",
            file("b.yaml", Clinic.YAML),
            "--artificial",
            1,
            "--event",
            record("e.csv", Clinic.sway(0.1)),
            "--lang",
            "ru");

    assertThat(run.out())
        .as(run.err())
        .contains(
            "Прогноз по расчётной модели",
            "не удовлетворяет 8.6.4",
            "По мониторингу",
            "Первый предел")
        .doesNotContain("NaN", "{");
  }

  @Test
  void givenPairAndAssessmentAreUsed() throws IOException {
    Path building = file("b.yaml", Clinic.YAML);
    Path assessment =
        file(
            "a.json",
            Run.of("assess", "--building", building, record("e.csv", Clinic.sway(0.1)), "--json")
                .out());

    JsonNode forecast =
        Run.of(
                "scenario",
                "--building",
                building,
                channel("GX") + "," + channel("GY"),
                "--unit",
                "m/s2",
                "--as-given",
                "--assessment",
                assessment,
                "--json")
            .json();

    assertThat(forecast.at("/monitored/layers/0/stiffness_factor").asDouble())
        .isCloseTo(1, withinPercentage(3));
    assertThat(forecast.at("/design_earthquake/suite/records/0/scale").asDouble()).isEqualTo(1);
    assertThat(forecast.at("/design_earthquake/suite/conditions/0/value").asInt()).isEqualTo(1);
    assertThat(forecast.at("/design_earthquake/checks/0/figures/1/properties").asText())
        .isEqualTo("monitored");
    assertThat(
            Run.of(
                    "scenario",
                    "--building",
                    file("c.yaml", Clinic.YAML.replace("id: clinic", "id: school")),
                    "--assessment",
                    assessment)
                .err())
        .contains("a.json: it assesses 'clinic', not 'school'");
  }

  @Test
  void ordinaryBuildingWithoutMassesGetsAnAnswerWithoutForces() throws IOException {
    String yaml =
        Clinic.YAML.replaceAll("(?s)isolation:.*limits:", "limits:").replace(", mass: 400 t", "");

    Run run = Run.of("scenario", "--building", file("b.yaml", yaml), "--artificial", 1);

    assertThat(run.out())
        .as(run.err())
        .contains("Storey drift", "has no isolation", "forces are unknown")
        .doesNotContain("kN");
  }

  @Test
  void badInputNamesItsPlaceAndCause() throws IOException {
    Path building = file("b.yaml", Clinic.YAML);
    Run noSite =
        Run.of("scenario", "--building", file("n.yaml", Clinic.YAML.replaceAll("site:.*\n", "")));

    Path x = channel("GX");
    Path y = channel("GY");

    assertThat(
            Run.of("scenario", "--building", building, x + "," + y, y + "," + x, "--unit", "m/s2")
                .err())
        .contains("GX.csv: it holds the same motion as", "7.1.9");
    assertThat(noSite.exitCode()).isEqualTo(2);
    assertThat(noSite.err()).contains("n.yaml: there is no design spectrum");
    assertThat(
            Run.of("scenario", "--building", building, "--assessment", file("a.json", "{}")).err())
        .contains("a.json: it is not the output of");
    assertThat(Run.of("scenario", "--building", building, record("e.csv", Clinic.sway(0.1))).err())
        .contains("e.csv: the ground motion must be one or two");
  }

  @Test
  void threeComponentRecordLosesItsVerticalAndItsOffset() throws IOException {
    StringBuilder table = new StringBuilder("time,N (g),E (g),Z (g)\n");
    for (int row = 0; row < 2000; row++) {
      double wave = row < 1000 || row > 1400 ? 0 : 0.01 * Math.sin(row * Math.PI / 10);
      table.append(row / 100.0 + "," + (0.05 + wave) + "," + wave + "," + (1 + wave) + "\n");
    }
    Path building = file("b.yaml", Clinic.YAML);
    Path record = file("r.csv", table.toString());

    for (String typed : List.of(record.toString(), record + "@E,N")) {
      JsonNode suite =
          Run.of("scenario", "--building", building, typed, "--as-given", "--json")
              .json()
              .get("design_earthquake");

      // Were it kept, the offset alone would move the bearings by 0.05 g/ω², which is 112 mm.
      assertThat(suite.at("/checks/0/figures/0/value").asDouble()).isLessThan(0.01);
      assertThat(suite.at("/suite/records/0/effective_duration_s").asDouble())
          .isCloseTo(4, withinPercentage(2));
    }
    assertThat(Run.of("scenario", "--building", building, record + "@E,Q").err())
        .contains("no channel 'Q', only N, E, Z");
  }
}
