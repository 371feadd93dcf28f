package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sc.seis.seisFile.mseed.SeedRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

class WaveformExportTest {
  private WaveformExport export;

  @BeforeEach
  void keepAnEvent(@TempDir Path folder) throws IOException {
    String yaml =
        Clinic.YAML.replace(
                "azimuth: 270, unit: m/s2", "azimuth: -90, sensitivity: 4000 counts/(cm/s2)")
            + "coordinates: {latitude: 42.87, longitude: 74.59}\n";
    Trace counts = new Trace("RX", Clinic.at(0), 100, new double[] {400_000, -200_000}, null);
    EventRecords records = new EventRecords(folder);
    records.keep(
        Messages.EVENT, BuildingFile.parse("f.yaml", yaml), Recording.simulated(List.of(counts)));
    export = records.exportOf(Messages.EVENT).orElseThrow();
  }

  @Test
  void stationXmlIsValidAndDescribesTheMiniSeed() throws IOException, SAXException {
    SchemaFactory.newDefaultInstance()
        .newSchema(
            SeedRecord.class.getResource("/edu/sc/seis/seisFile/stationxml/fdsn-station-1.2.xsd"))
        .newValidator()
        .validate(new StreamSource(new ByteArrayInputStream(export.stationXml())));
    assertThat(new String(export.stationXml(), UTF_8))
        .contains(
            "code=\"RX\"",
            "locationCode=\"00\"",
            "<Azimuth>270.0<",
            "<Latitude>42.87<",
            "simulated")
        .containsPattern("<Value>(400000\\.0|399999\\.99)");
    assertThat(new String(export.miniSeed(), 8, 12, UTF_8)).isEqualTo("RX   00HN1XX");
    assertThat(ArchiveRecords.decode("RX", export.miniSeed()).samples())
        .containsExactly(400_000, -200_000);
  }

  @Test
  void csvIsInSiAndSaysSo() {
    assertThat(new String(export.csv(), UTF_8))
        .isEqualTo(
            "# Simulated by isowatch\ntime,RX (m/s2)\n2026-03-01T09:00:00Z,1\n2026-03-01T09:00:00.010Z,-0.5\n");
  }

  @Test
  void onlyAnEventsIdIsLookedUp(@TempDir Path folder) {
    assertThatThrownBy(() -> new EventRecords(folder).exportOf("../elsewhere"))
        .hasMessageContaining("not an event's id");
  }
}
