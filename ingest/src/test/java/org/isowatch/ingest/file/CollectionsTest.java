package org.isowatch.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.Examples;
import org.isowatch.ingest.inventory.Inventory;
import org.isowatch.ingest.inventory.StationXmlText;
import org.isowatch.ingest.miniseed.Record2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders and archives, as agencies and recorders fill them. */
class CollectionsTest {
  private static final byte[] TABLE = bytes("time,value (g)\n0,1\n0.01,2\n");

  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @Test
  void nestedArchivesAreOpenedAndTheInnerFileNamesTheChannel() throws IOException {
    byte[] inner = ArchiveBytes.gzip(ArchiveBytes.tar("day/GX.csv.gz", ArchiveBytes.gzip(TABLE)));
    Path file = Files.write(folder.resolve("a.bin"), ArchiveBytes.zip(Map.of("inner.tgz", inner)));
    Trace trace =
        RecordFiles.readFor(Clinic.BUILDING, List.of(file), ReadOptions.NONE, notes::add)
            .traces()
            .get(0);
    assertThat(trace.channel()).isEqualTo("GX");
    assertThat(trace.samples()).containsExactly(9.80665, 19.6133);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM866"})
  void russianNamesInAZipAreRead(String names) throws IOException {
    byte[] zip =
        ArchiveBytes.zip(Map.of("Крыша.AT2", bytes(Examples.text("peer"))), Charset.forName(names));
    assertThat(read(zip).traces().get(0).channel()).isEqualTo("Крыша");
  }

  @Test
  void agencyDownloadGivesItsBestAccelerationAndSaysWhatWasLeftOut() throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "x_a.smc", bytes(Examples.text("smc")),
            "x_u.smc", bytes(Examples.smc("1 UNCORRECTED ACCELEROGRAM", 100, 9, 9)),
            "x_v.smc", bytes(Examples.smc("3 VELOCITY", 100, 7, 7)),
            "x_r.rs2", bytes("5 RESPONSE SPECTRA\n*\n"),
            "spectra.csv", bytes("period,psa\n0.1,2\n0.2,3\n0.5,1\n"),
            "plot.pdf", bytes("%PDF-1.4\n1 0 obj\n2 0 obj\n"),
            "station.xml", bytes("<a>\n1\n2\n</a>"),
            "readme.txt",
                "Données d'accélération\nVoir le site\n".getBytes(StandardCharsets.ISO_8859_1),
            "__MACOSX/._x_a.smc", new byte[40]);
    assertThat(read(ArchiveBytes.zip(files)).traces())
        .extracting(Trace::unit, Trace::length)
        .containsExactly(tuple(Unit.GAL, 10));
    assertThat(notes)
        .containsExactlyInAnyOrder(
            "Left out, as they hold no samples in time: plot.pdf, readme.txt, station.xml, x_r.rs2",
            "Left out, as they are no tables of samples in time: spectra.csv",
            "Left out, as they are velocities or displacements made from accelerations: x_v.smc",
            "Left out, as a more processed version is there too: x_u.smc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,B\n0,1\n0.01,x2\n0.02,3\n",
        "time,B\n0,1\n0.01,2\n\0\0\0\0",
        "P\nP\nACCELERATION IN UNITS OF G\nNPTS= 4, DT= .01\n1 2\n"
      })
  void damagedRecordInAFolderIsRefusedNotPassedOver(String damaged) throws IOException {
    Files.write(folder.resolve("a.csv"), TABLE);
    Files.writeString(folder.resolve("b.txt"), damaged);
    assertThatThrownBy(() -> RecordFiles.read(List.of(folder), ReadOptions.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("b.txt:");
  }

  @Test
  void twoDifferentRecordsOfOneChannelAndTimeAreRefusedButCopiesAreNot() throws IOException {
    byte[] record = bytes(Examples.text("esm"));
    assertThat(read(ArchiveBytes.zip(Map.of("a", record, "b", record))).traces()).hasSize(1);
    byte[] rivals =
        ArchiveBytes.zip(
            Map.of("a", record, "b", bytes(Examples.text("esm").replace("1.500", "1.600"))));
    assertThatThrownBy(() -> read(rivals))
        .hasMessageContainingAll(
            "a.zip/b: channel KR.HOSP.00.HNE is also in", "a.zip/a, with other values");
  }

  @Test
  void everyCutOfAnArchiveIsRefused() throws IOException {
    for (byte[] whole :
        List.of(
            ArchiveBytes.zip(Map.of("a.csv", TABLE, "b.txt", bytes("words"))),
            ArchiveBytes.gzip(TABLE))) {
      for (int length = 4; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> read(cut))
            .hasMessageEndingWith("the archive cannot be unpacked: it is cut short");
      }
    }
  }

  @Test
  void zipWhoseSecondEntryIsDamagedIsNotTakenAsEndingThere() throws IOException {
    byte[] zip = ArchiveBytes.zip(Map.of("a.csv", TABLE, "b.csv", TABLE));
    zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\3\4", 4)] = 0;
    assertThatThrownBy(() -> read(zip)).hasMessageContaining("it lists 2 files, but 1 can be read");
  }

  @Test
  void nestingIsLimited() throws IOException {
    byte[] archive = TABLE;
    for (int depth = 0; depth < Limits.NESTING; depth++) {
      archive = ArchiveBytes.gzip(archive);
    }
    assertThat(read(archive).traces()).hasSize(1);
    byte[] deeper = ArchiveBytes.gzip(archive);
    assertThatThrownBy(() -> read(deeper))
        .hasMessageContaining("nested deeper than the limit of 4");
  }

  /** Records of one second. HNE has one that starts in the leap second; HNN has a gap there. */
  @Test
  void leapSecondLeavesNoFalseGapAndChannelsStayTogether() throws IOException {
    Recording recording =
        read(
            Record2.join(
                second(1).at(2016, 366, 23, 59, 59, 5000),
                second(2).at(2016, 366, 23, 59, 60, 5000),
                second(3).at(2017, 1, 0, 0, 0, 5000),
                second(4).at(2017, 1, 0, 0, 1, 5000),
                second(4).at(2017, 1, 0, 0, 1, 5000).channel("HNN")));
    assertThat(recording.traces()).extracting(Trace::length).containsExactly(40, 10);
    Trace east = recording.traces().get(0);
    assertThat(east.samples()).isSorted().contains(1, 2, 3, 4);
    assertThat(recording.traces().get(1).start()).isEqualTo(east.timeOf(30));
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("leap second before 2017-01-01T00:00:00Z");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60})
  void repeatedSecondIsNoLeapSecondOnAnyDay(int day) throws IOException {
    Record2 record = second(1).at(2017, day, 0, 0, 0, 0);
    assertThat(read(Record2.join(record, record)).traces())
        .extracting(Trace::length)
        .containsExactly(10);
  }

  @Test
  void inventoryGivesTheGainAndMustAgreeWithTheBuilding() throws IOException {
    Building building = Clinic.changed("channel: GX", "channel: KR.HOSP.00.HNE");
    List<Path> record =
        List.of(
            Files.write(
                folder.resolve("a"), Record2.join(Record2.of(1000), Record2.of(5).channel("VEP"))));
    assertThat(RecordFiles.readFor(building, record, pointing(90), notes::add).traces())
        .singleElement()
        .extracting(Trace::samples)
        .isEqualTo(new double[] {-2});
    assertThatThrownBy(() -> RecordFiles.readFor(building, record, pointing(270), notes::add))
        .hasMessageContainingAll("270°", "90°");
  }

  private ReadOptions pointing(double azimuth) throws IOException {
    String xml =
        StationXmlText.of(
            StationXmlText.channel("HNE", azimuth, 0, -500, "m/s**2"),
            StationXmlText.channel("VEP", 0, 0, 1, "V"));
    return new ReadOptions(
        null,
        null,
        ZoneOffset.UTC,
        Inventory.read(Files.writeString(folder.resolve("s.xml"), xml)));
  }

  private static Record2 second(int value) {
    return Record2.of(IntStream.generate(() -> value).limit(10).toArray());
  }

  private Recording read(byte[] content) throws IOException {
    return RecordFiles.read(
        List.of(Files.write(folder.resolve("a.zip"), content)), ReadOptions.NONE, notes::add);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
