package org.isowatch.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Rig;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.DataFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BearingTestCommandTest {
  private static final Rig NEW = Rig.cycling(Rig.APPENDIX, 200, 0.4, 0.4, 0.4);
  private static final String GROUP =
      "{count: 2, type: lead-rubber, characteristic_strength: 71.276 kN, post_yield_stiffness: 530.81 kN/m, yield_displacement: 25 mm, positions: [[-12 m, 6 m], [12 m, 6 m]], bounds: {strength: [90 %, 115 %], stiffness: [90 %, 115 %]}}";
  private static final String SLIDERS =
      "{count: 2, type: flat-slider, friction: 5 %, positions: [[-12 m, -6 m], [12 m, -6 m]]}";

  @TempDir Path folder;
  private Path first;
  private Path aged;

  @BeforeEach
  void writeTables() throws IOException {
    first = Files.writeString(folder.resolve("first.csv"), NEW.table());
    aged = Files.writeString(folder.resolve("aged.csv"), NEW.read(x -> x, f -> 1.2 * f).table());
  }

  private Path building(String... groups) throws IOException {
    return Files.writeString(
        folder.resolve("clinic.yaml"),
        Clinic.YAML.replace(
            "effective_period: 3 s\n    effective_damping: 0 %",
            "bearings: [" + String.join(", ", groups) + "]"));
  }

  @Test
  void jsonGivesTheCyclesOfAppendixV2() {
    JsonNode test = Run.of("bearing-test", first, "--json").json();

    assertThat(test.get("simulated").asBoolean()).isTrue();
    assertThat(test.get("cycles")).hasSize(3);
    JsonNode cycle = test.at("/cycles/2");
    assertThat(cycle.get("effective_stiffness_n_m").asDouble())
        .isCloseTo(709e3, withinPercentage(0.1));
    assertThat(cycle.get("effective_damping").asDouble()).isCloseTo(0.15, within(0.0002));
    assertThat(cycle.get("force_at_peak_n").asDouble()).isCloseTo(283.6e3, withinPercentage(0.1));
    assertThat(cycle.get("last_line").asInt()).isEqualTo(603);
  }

  @Test
  void cycleThatLacksManyRowsIsLeftOut() throws IOException {
    List<String> lines = Files.readAllLines(first);
    for (int line = 240; line < 270; line++) {
      lines.set(line, lines.get(line).replaceFirst("[^,]*$", "NaN"));
    }

    JsonNode test = Run.of("bearing-test", Files.write(first, lines), "--json").json();

    assertThat(test.get("cycles")).hasSize(2);
    assertThat(test.get("notes").toString()).contains("lines 241–270", "lines 203–403");
  }

  @Test
  void stiffenedBearingLeavesItsBounds() throws IOException {
    Path building = building(GROUP);

    JsonNode sound = Run.of("bearing-test", first, "--building", building, "--json").json();
    JsonNode stiff = Run.of("bearing-test", aged, "--building", building, "--json").json();

    assertThat(sound.at("/specification/1/nominal/effective_damping").asDouble())
        .isCloseTo(0.15, within(0.0002));
    assertThat(sound.at("/specification/1/stiffness_within_bounds").asBoolean()).isTrue();
    assertThat(stiff.at("/specification/1/stiffness_ratio").asDouble())
        .isCloseTo(1.2, within(0.002));
    assertThat(stiff.at("/specification/1/stiffness_within_bounds").asBoolean(true)).isFalse();
  }

  @Test
  void groupIsChosenByNumberOrByABearingsNameAndNeverGuessed() throws IOException {
    Path building = building(SLIDERS, GROUP);

    Run unsaid = Run.of("bearing-test", first, "--building", building);

    assertThat(unsaid.exitCode()).isEqualTo(2);
    assertThat(unsaid.err()).contains("1 (2 flat-slider in ground–base), 2 (2 lead-rubber");
    assertThat(Run.of("bearing-test", first, "--building", building, "--bearing", "B3").out())
        .contains("group 2");
    assertThat(Run.of("bearing-test", first, "--building", building, "--group", 1).out())
        .contains("group 1", "vertical load");
  }

  @Test
  void earlierTestMayBeItsTableOrItsJson() throws IOException {
    Path json =
        Files.writeString(
            folder.resolve("first.json"), Run.of("bearing-test", first, "--json").out());

    for (Path earlier : List.of(first, json)) {
      JsonNode change =
          Run.of("bearing-test", aged, "--earlier", earlier, "--json").json().at("/changes/0");
      assertThat(change.get("stiffness_change").asDouble()).isCloseTo(0.2, within(1e-4));
      assertThat(change.get("damping_change").asDouble()).isCloseTo(0, within(1e-4));
    }
    assertThat(Run.of("bearing-test", aged, "--earlier", Files.writeString(json, "{}")).err())
        .contains("first.json: this is not the JSON");
  }

  @Test
  void sheetAndPlotAreWrittenInRussian() throws IOException {
    Path sheet = folder.resolve("sheet.html");
    Path plot = folder.resolve("loops.png");

    Run run =
        Run.of(
            "bearing-test",
            aged,
            "--building",
            building(GROUP),
            "--earlier",
            first,
            "--lang",
            "ru",
            "--report",
            sheet,
            "--plot",
            plot);

    assertThat(run.out()).as(run.err()).contains("смоделированные данные", "850,8", "+20,0 % ▲");
    assertThat(Files.readString(sheet))
        .contains("Рисунок 3", "Таблица 4", "Это и прежнее испытания", "не являются заключением")
        .doesNotContain("NaN %", "{0}");
    assertThat(ImageIO.read(plot.toFile()).getWidth()).isGreaterThan(600);
  }

  @Test
  void testEntersTheHistoryOnce() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Object[] arguments = {
      "bearing-test",
      first,
      "--building",
      building(GROUP),
      "--data",
      data,
      "--bearing",
      "Spare 1",
      "--date",
      "2024-03-01"
    };

    assertThat(Run.of(arguments).err()).contains("is now in the history of clinic");
    assertThat(Run.of(arguments).err()).contains("is already in the history");

    try (Catalogue catalogue = Catalogue.open(DataFolder.privateCatalogueIn(data))) {
      assertThat(catalogue.history().bearingLog(Clinic.BUILDING).tests())
          .singleElement()
          .satisfies(
              test ->
                  assertThat(test.amplitudes().get(0).mean().stiffness())
                      .isCloseTo(709e3, withinPercentage(0.1)));
    }
    assertThat(Run.of("bearing-test", first, "--data", data).err())
        .contains("Give --building, --bearing and --date");
  }
}
