package org.isowatch.core.building.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.yaml.YamlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The building file as editors in Bishkek save it, and as people there type it. */
class SavedBuildingFileTest {
  private static final String IN_RUSSIAN_UNITS =
      Clinic.YAML
          .replace(" mm", " мм")
          .replace("400 t", "400 т")
          .replace("3 s", "3 с")
          .replace("-1 m", "-1 м");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1251"})
  void everyEncodingGivesTheSameBuilding(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("b.yaml"),
            "# Здание\r\n\r\n" + IN_RUSSIAN_UNITS.replace("\n", "\r\n"),
            Charset.forName(encoding));
    assertThat(BuildingFile.read(file).building()).isEqualTo(Clinic.BUILDING);
  }

  @Test
  void byteOrderMarkAndAnyLetterCaseGiveTheSameBuilding() throws IOException {
    String text =
        Clinic.YAML
            .replace("levels:", "LEVELS:")
            .replace("brittle", "Brittle")
            .replace(" mm", " MM");
    Path file = Files.writeString(folder.resolve("b.yaml"), "\uFEFF" + text);
    assertThat(BuildingFile.read(file).building()).isEqualTo(Clinic.BUILDING);
  }

  @ParameterizedTest
  @CsvSource({
    "см/с², ACCELERATION, 0.01",
    "СМ/С2, ACCELERATION, 0.01",
    "м/сек², ACCELERATION, 1",
    "мм, LENGTH, 0.001",
    "кН, FORCE, 1000",
    "т, MASS, 1000"
  })
  void russianUnitsAreKnown(String symbol, Dimension dimension, double si) {
    assertThat(YamlValue.parse("b.yaml", "1 " + symbol).quantity(dimension)).isEqualTo(si);
  }
}
