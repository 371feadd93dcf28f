package org.isowatch.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordCommandsTest {
  private static final String INVENTORY =
      """
      <FDSNStationXML><Network code="KR"><Station code="HOSP">
      %s
      </Station></Network></FDSNStationXML>
      """
          .formatted(
              channel("HNE", 90, 0, "-4e-4", "nm/s**2")
                  + channel("HNZ", 0, 90, "200000", "M/S**2")
                  + channel("HHN", 0, 0, "6e8", "M/S")
                  + channel("HN1", 0, 35, "200000", "M/S**2"));

  @TempDir Path folder;

  @Test
  void draftHasTheAccelerometersAndIsRefusedUntilTheirLevelsAreGiven() throws IOException {
    Path file = folder.resolve("building.yaml");
    assertThat(Run.of("init", file, "--inventory", inventory()).exitCode()).isZero();
    String draft = Files.readString(file);
    assertThat(draft)
        .contains(
            "# Left out KR.HOSP.00.HHN: it measures velocity",
            "# Left out KR.HOSP.00.HN1: it is neither");
    assertThat(Run.of("check", file).err()).contains("LEVEL-OF-KR.HOSP.00");

    Building building =
        BuildingFile.parse("draft", draft.replace("LEVEL-OF-KR.HOSP.00", "base")).building();
    Instant installed = Instant.parse("2020-01-01T00:00:00Z");
    assertThat(building.sensors())
        .extracting(Sensor::channel, Sensor::azimuth, Sensor::from, Sensor::until)
        .containsExactly(
            tuple("KR.HOSP.00.HNE", 90.0, installed, null),
            tuple("KR.HOSP.00.HNZ", null, installed, null));
    assertThat(building.sensors().get(0).scale()).isCloseTo(-2.5e-6, withinPercentage(1e-9));
    assertThat(building.sensors().get(1).scale()).isCloseTo(-5e-6, withinPercentage(1e-9));
  }

  @Test
  void spectrumOfCountsNeedsTheInventoryAndLeavesOutTheSeismometer() throws IOException {
    double[] counts =
        IntStream.range(0, 400).mapToDouble(index -> index % 2 == 0 ? 400_000 : -400_000).toArray();
    long start = Nanos.of(Clinic.START);
    List<Trace> traces =
        Stream.of("HNE", "HNZ", "HHN")
            .map(code -> new Trace("KR.HOSP.00." + code, start, 100, counts, null))
            .toList();
    Path record = Files.write(folder.resolve("a.mseed"), MiniSeed3.encode(traces, false));
    assertThat(Run.of("spectrum", record).err()).contains("--inventory");

    Run all = Run.of("spectrum", record, "--inventory", inventory(), "--periods", 1, "--json");
    assertThat(all.json().get("channels").findValues("pga_m_s2"))
        .extracting(peak -> Math.round(1000 * peak.asDouble()))
        .containsExactly(1000L, 2000L);
    assertThat(all.err()).contains("no accelerations: KR.HOSP.00.HHN");

    Run seismometer =
        Run.of("spectrum", record, "--inventory", inventory(), "--channels", "kr.hosp.00.hhn");
    assertThat(seismometer.exitCode()).isEqualTo(2);
    assertThat(seismometer.err()).contains("m/s, and a spectrum needs acceleration");
  }

  @Test
  void infoSaysWhatItLeftOutOfAFolder() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "time,A (g)\n0,1\n0.01,2\n");
    Files.writeString(folder.resolve("readme.txt"), "Recorded in the basement.\n");
    Run run = Run.of("info", folder, "--json");
    assertThat(run.json().get("traces")).hasSize(1);
    assertThat(run.err()).contains("Left out", "readme.txt");
  }

  private Path inventory() throws IOException {
    return Files.writeString(folder.resolve("station.xml"), INVENTORY);
  }

  private static String channel(String code, int azimuth, int dip, String gain, String unit) {
    return """
        <Channel code="%s" locationCode="00" startDate="2020-01-01T00:00:00" endDate="2599-12-31T23:59:59">
          <Azimuth>%d</Azimuth><Dip>%d</Dip>
          <Response><InstrumentSensitivity>
            <Value>%s</Value><InputUnits><Name>%s</Name></InputUnits>
          </InstrumentSensitivity></Response>
        </Channel>
        """
        .formatted(code, azimuth, dip, gain, unit);
  }
}
