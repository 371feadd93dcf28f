package org.isowatch.ingest.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isowatch.ingest.inventory.StationXmlText.channel;
import static org.isowatch.ingest.inventory.StationXmlText.dated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.isowatch.core.building.Building;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryTest {
  private static final Trace COUNTS =
      new Trace(
          "KR.HOSP.00.HNE",
          Nanos.of(Instant.parse("2026-03-01T09:00:00Z")),
          100,
          new double[] {1000},
          null);

  /** Its sensor points east. */
  private static final Building BUILDING = Clinic.changed("channel: GX", "channel: KR.HOSP.00.HNE");

  @ParameterizedTest
  @CsvSource({
    "0, 500, M/S**2, 2, m/s2",
    "0, 0.0005, nm/s**2, 0.002, m/s2",
    "0, 500, g, 19.6133, m/s2",
    "0, -500, m/s/s, -2, m/s2",
    "-90, 500, m/s**2, 2, m/s2",
    "90, 500, m/s**2, -2, m/s2",
    "90, -500, m/s**2, 2, m/s2",
    "0, 500, M/S, 2, m/s",
    "0, 0.5, nm/s, 0.000002, m/s"
  })
  void sensitivityInAnyKnownUnitAndPolarityGivesSiPositiveUp(
      double dip, double gain, String per, double value, String unit) {
    Trace trace = inventory(channel("HNE", 90, dip, gain, per)).calibrate(COUNTS);
    assertThat(trace.samples()[0]).isCloseTo(value, withinPercentage(1e-9));
    assertThat(trace.unit()).isEqualTo(Unit.find(unit).orElseThrow());
  }

  @Test
  void sensitivityInAnUnknownUnitIsRefusedOnlyForItsChannel() {
    Inventory inventory =
        inventory(channel("HNN", 0, 0, 5, "furlong"), channel("HNE", 90, 0, 500, "m/s**2"));
    assertThat(inventory.calibrate(COUNTS).samples()).containsExactly(2);
    assertThatThrownBy(() -> inventory.calibrate(COUNTS.named("KR.HOSP.00.HNN")))
        .hasMessageContaining("s.xml:3: channel KR.HOSP.00.HNN: its sensitivity is per 'furlong'");
  }

  @Test
  void sensitivityInVoltsIsNotTakenForCounts() {
    Inventory inventory = inventory(channel("HNE", 90, 0, 0.5, "m/s**2").replace("COUNTS", "V"));
    assertThatThrownBy(() -> inventory.calibrate(COUNTS))
        .hasMessageContaining("gives 'V', not counts");
  }

  @Test
  void twoGainsValidAtOnceAreRefusedNamingBoth() {
    Inventory inventory =
        inventory(channel("HNE", 90, 0, 500, "m/s**2"), channel("HNE", 90, 0, 250, "m/s**2"));
    assertThatThrownBy(() -> inventory.calibrate(COUNTS))
        .hasMessageContainingAll("s.xml:3", "500 per m/s**2", "250 per m/s**2 on line 4");
  }

  @Test
  void gainIsThatOfTheTracesTime() {
    Inventory inventory =
        inventory(
            dated(
                channel("HNE", 90, 0, 500, "m/s**2"),
                "startDate='2020-01-01T00:00:00' endDate='2026-03-01T09:00:00'"),
            dated(channel("HNE", 90, 0, 250, "m/s**2"), "startDate='2026-03-01T09:00:00.0000Z'"));
    assertThat(inventory.calibrate(COUNTS).samples()).containsExactly(4);
    assertThat(inventory.calibrate(COUNTS.shifted(-1)).samples()).containsExactly(2);
    Trace earlier = COUNTS.shifted(-COUNTS.start());
    assertThat(inventory.calibrate(earlier)).isSameAs(earlier);
  }

  @Test
  void traceThatHasAUnitIsNotScaledAgain() {
    Trace inGal = COUNTS.scaled(1, Unit.GAL);
    assertThat(inventory(channel("HNE", 90, 0, 500, "m/s**2")).calibrate(inGal)).isSameAs(inGal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "270 | 0 | m/s**2 | its azimuth is 270°, but the building file gives azimuth 90°",
        "90 | -90 | m/s**2 | its dip is -90°, but the building file gives azimuth 90°",
        "90 | 35 | m/s**2 | its dip is 35°",
        "90 | 0 | m/s | it measures velocity here, but acceleration in the building file"
      })
  void contradictionOfTheBuildingFileNamesBothValues(
      double azimuth, double dip, String unit, String message) {
    assertThatThrownBy(
            () -> inventory(channel("HNE", azimuth, dip, 500, unit)).requireAgreement(BUILDING))
        .hasMessageContaining(message);
  }

  @Test
  void formerDirectionIsNoContradiction() {
    Inventory inventory =
        inventory(
            dated(channel("HNE", 270, 0, 500, "m/s**2"), "endDate='2020-01-01T00:00:00'"),
            dated(channel("HNE", 90.5, 0, 500, "m/s**2"), "startDate='2020-01-01T00:00:00'"));
    assertThatCode(() -> inventory.requireAgreement(BUILDING)).doesNotThrowAnyException();
    assertThatThrownBy(() -> inventory.requireAgreement(BUILDING, Instant.EPOCH))
        .hasMessageContaining("270°");
  }

  @Test
  void externalEntityIsNotFollowed(@TempDir Path folder) throws IOException {
    Path gain = Files.writeString(folder.resolve("gain.txt"), "500");
    String text =
        StationXmlText.of(channel("HNE", 90, 0, 1.5, "m/s**2").replace("1.5", "&gain;"))
            .replace("?>\n", "?>\n<!DOCTYPE x [<!ENTITY gain SYSTEM '" + gain.toUri() + "'>]>");
    assertThatThrownBy(() -> Inventory.parse("s.xml", text))
        .hasMessageContaining("s.xml:2: StationXML has no DOCTYPE");
  }

  private static Inventory inventory(String... channels) {
    return Inventory.parse("s.xml", StationXmlText.of(channels));
  }
}
