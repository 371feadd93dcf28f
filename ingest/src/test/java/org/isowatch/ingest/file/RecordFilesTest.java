package org.isowatch.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFilesTest {
  private static final String AT2 =
      "PEER NGA\nSome place\nACCELERATION TIME SERIES IN UNITS OF G\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,A (cm/s2)\n0,1.5\n0.01,-2\n0.02,3\n",
        "\uFEFFTIME , \"A [gal]\"\r\n0, 1.5\r\n\r\n0.01, -2\r\n0.02, 3\r\n,\r\n",
        "Запись 1\n\nВремя, с;A, см/с²\n0;1,5\n0,01;-2\n0,02;3",
        "t (ms)\tA (cm/s^2)\n0\t1.5\n10\t-2\n20\t3\n",
        "# time A (cm/s/s)\n  0,00   1,5\n  0,01  -2,0\n  0,02   3,0\n",
        "time,A\ns,cm/s2\n0,1.5\n0.01,-2\n0.02,3\n",
        "A (cm/s2),time\n1.5,0\n-2,0.01\n3,0.02\n",
        "time,A (cm/s2),note\n0,1.5,checked\n0.01,-2,\n0.02,3,door\n",
        "time,A (cm/s2)\n0,1.5,\n0.01,-2,\n0.02,3,\n"
      })
  void tableDialectsGiveTheSameTrace(String text) throws IOException {
    assertThat(read(text).traces())
        .usingRecursiveComparison()
        .isEqualTo(List.of(new Trace("A", 0, 100, new double[] {1.5, -2, 3}, Unit.GAL)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1251"})
  void encodingsAreRecognised(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "time;Крыша\n0;1\n1;2\n", Charset.forName(encoding));
    assertThat(RecordFiles.read(List.of(file), ReadOptions.NONE).traces().get(0).channel())
        .isEqualTo("Крыша");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1772355600.00%d",
        "2026-03-01T09:00:00.00%dZ",
        "2026-03-01 15:00:00.00%d+06:00",
        "01.03.2026 09:00:00,00%d"
      })
  void datesAreRead(String form) throws IOException {
    Recording recording =
        read("time;A\n" + form.formatted(0) + ";1\n" + form.formatted(5) + ";2\n");
    assertThat(recording.dated()).isTrue();
    assertThat(Nanos.toInstant(recording.start())).isEqualTo("2026-03-01T09:00:00Z");
    assertThat(recording.traces().get(0).rate()).isEqualTo(200);
  }

  @Test
  void dateAndTimeOfDayMayHaveAColumnEachAndAreInTheBuildingsZone() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "Дата;ВРЕМЯ;Ход, мм\n01.03.2026;15:00:00,000;1,5\n01.03.2026;15:00:00,010;2\n",
            Charset.forName("windows-1251"));
    assertThat(
            RecordFiles.read(List.of(file), new ReadOptions(null, null, ZoneId.of("Asia/Bishkek")))
                .traces())
        .usingRecursiveComparison()
        .isEqualTo(
            List.of(
                new Trace(
                    "Ход", Nanos.of(Clinic.START), 100, new double[] {1.5, 2}, Unit.MILLIMETRE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkMayStartInCyrillic(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "Время\tКрыша\n0\t1\n1\t2\n", Charset.forName(encoding));
    assertThat(RecordFiles.read(List.of(file), ReadOptions.NONE).traces().get(0).channel())
        .isEqualTo("Крыша");
  }

  @Test
  void blanksMayPartThousandsAndALoneCommaIsDecimal() throws IOException {
    assertThat(read("Время;A\n0;-1\u00A0234,5\n1;1,234\n2;12 345\n").traces().get(0).samples())
        .containsExactly(-1234.5, 1.234, 12345);
  }

  @Test
  void roundedTimesGiveTheTrueRate() throws IOException {
    String rows =
        IntStream.range(0, 900)
            .mapToObj(row -> String.format(Locale.ROOT, "%.3f,1\n", row / 128.0))
            .collect(Collectors.joining());
    assertThat(read("time,A\n" + rows).traces()).extracting(Trace::rate).containsExactly(128.0);
  }

  @Test
  void emptyCellsAndMissingRowsAreGapsNotZeros() throws IOException {
    assertThat(read("time,A\n0,1\n1,\n2,3\n3,4\n7,5\n").traces())
        .extracting(trace -> Nanos.toSeconds(trace.start()), Trace::length)
        .containsExactly(tuple(0.0, 1), tuple(2.0, 2), tuple(7.0, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      time,A/0,1/1,x2/2,3/3,4 | a.csv:3: 'x2' in column 2 is not a number
      time,A/NaN,1/1,2/2,3/3,4 | a.csv:2: 'NaN' is not a time
      time,A/-,volts/0,1/1,2/2,3 | a.csv:2: this row under the headings
      time,A,B/0,1,1/1,2,2/2,3 | a.csv:4: this row has 2 cells
      time,A/0,1/1,2/1,3 | a.csv:4: the time 1 is not later
      A,B/1.5,2/2.5,3/3.5,4 | a.csv:2: the table has no column headed 'time'
      time,A,a/0,1,1/1,2,2 | a.csv:1: two columns are called
      0,25/1,50/2,75 | a.csv:1: the comma may be a decimal mark
      time;A/0;0.5/1;1,234/2;0.25 | a.csv:3: the mark in '1,234' may part thousands
      time;A/0;1.234/1;0,5/2;0,25 | a.csv:2: the mark in '1.234' may part thousands
      just/some words | a.csv:1: no table of numbers
      """)
  void badTableIsRefusedAtItsLine(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NPTS=    3, DT=   .0050 SEC,", "    3   0.0050   NPTS, DT"})
  void at2IsReadWithNumbersThatTouch(String count) throws IOException {
    assertThat(read(AT2 + count + "\n  .1000E-01-.2000E+00\n  3.0\n").traces())
        .usingRecursiveComparison()
        .isEqualTo(List.of(new Trace("a", 0, 200, new double[] {0.01, -0.2, 3}, Unit.G)));
  }

  @Test
  void cutAt2IsRefused() {
    assertThatThrownBy(() -> read(AT2 + "NPTS= 4, DT= .01 SEC\n1 2 3\n"))
        .hasMessageContaining("a.csv:4: NPTS is 4, but the file holds 3");
  }

  @Test
  void statedUnitIsConvertedToTheSensorsAndUnknownChannelsAreNoted() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "time,gx (g),other\n0,1,1\n0.01,2,2\n");
    List<String> notes = new ArrayList<>();
    Trace trace =
        RecordFiles.readFor(Clinic.BUILDING, List.of(file), ReadOptions.NONE, notes::add)
            .traces()
            .get(0);
    assertThat(trace.channel()).isEqualTo("GX");
    assertThat(trace.samples()).containsExactly(9.80665, 19.6133);
    assertThat(notes).singleElement().asString().endsWith("other");
  }

  @Test
  void oneChannelFileMatchesByItsNameButItsUnitIsNeverGuessed() throws IOException {
    Path file = Files.writeString(folder.resolve("GX.txt"), "time,value\n0,1\n0.01,2\n");
    assertThatThrownBy(
            () ->
                RecordFiles.readFor(
                    Clinic.changed(", unit: m/s2", ""),
                    List.of(file),
                    ReadOptions.NONE,
                    note -> {}))
        .hasMessageContaining("unit of channel GX is not stated");
  }

  @Test
  void writtenCsvReadsBackWithItsSimulatedMark() throws IOException {
    Recording original = Clinic.edit(Clinic.sway(0.1), "BX", trace -> Clinic.without(trace, 5, 6));
    StringBuilder text = new StringBuilder();
    CsvRecord.write(original, text);
    assertThat(read(text.toString())).usingRecursiveComparison().isEqualTo(original);
  }

  @Test
  void millisecondsReadAsSecondsAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "time,GX\n0,1\n5,2\n10,3\n");
    assertThatThrownBy(
            () -> RecordFiles.readFor(Clinic.BUILDING, List.of(file), ReadOptions.NONE, note -> {}))
        .hasMessageContaining("'time (ms)'");
  }

  @Test
  void emptyRowWithoutATimeColumnIsAmbiguous() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "1.5\n2.5\n\n3.5\n");
    assertThatThrownBy(
            () -> RecordFiles.read(List.of(file), new ReadOptions(Unit.G, 100.0, ZoneOffset.UTC)))
        .hasMessageContaining("a.csv:3: with no time column");
  }

  @Test
  void anotherCodePageIsNotTakenForRussian() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "time;Façade\n0;1\n1;2\n", Charset.forName("windows-1252"));
    assertThatThrownBy(() -> RecordFiles.read(List.of(file), ReadOptions.NONE))
        .hasMessageContaining("a.csv:1: the text is neither UTF-8");
  }

  private Recording read(String text) throws IOException {
    return RecordFiles.read(
        List.of(Files.writeString(folder.resolve("a.csv"), text)), ReadOptions.NONE);
  }
}
