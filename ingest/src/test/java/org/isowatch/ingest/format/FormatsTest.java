package org.isowatch.ingest.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Outside;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.file.ReadOptions;
import org.isowatch.ingest.file.RecordFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final long START = Nanos.of(Instant.parse("2026-03-01T09:00:02.500Z"));

  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "csmip1, 12345.CH1, g, 1",
    "csmip2, 12345.CH1, gal, 2",
    "cosmos, HOSP.CH7, gal, 1",
    "smc, KR.HOSP..HNE, gal, 1",
    "knet, ABC001.EW2, gal, 1",
    "esm, KR.HOSP.00.HNE, gal, 1",
    "afad, 0921.NS, gal, 3"
  })
  void numbersThatTouchAreReadByColumnWithTheirNameTimeRateAndUnit(
      String format, String channel, String unit, int channels) throws IOException {
    for (String text :
        List.of(
            Examples.text(format),
            "\uFEFF" + Examples.text(format).replace("\n", "\r\n") + "\u001A\u001A")) {
      Recording recording = read(text);
      assertThat(recording.dated()).isTrue();
      assertThat(recording.traces()).hasSize(channels);
      assertThat(recording.traces().get(0))
          .usingRecursiveComparison()
          .isEqualTo(
              new Trace(channel, START, 100, Examples.VALUES, Unit.find(unit).orElseThrow()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"peer", "csmip1", "csmip2", "cosmos", "smc", "knet", "esm", "afad"})
  void declaredCountIsChecked(String format) {
    String text = Examples.text(format).replaceFirst("(?m)^.*-(7\\.75|31 ).*\n", "");
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*/a:\\d+: .* but the file holds \\d+ values.*");
  }

  @ParameterizedTest
  @CsvSource({"peer, 5", "smc, 3", "knet, 3", "csmip1, 16", "cosmos, 24"})
  void fileCutInsideItsLastNumberOrBeforeItsEndMarkIsRefused(String format, int lost) {
    String text = Examples.text(format);
    assertThatThrownBy(() -> read(text.substring(0, text.length() - lost)))
        .hasMessageContaining("cut short");
  }

  /** The peaks are those that the headers state. */
  @ParameterizedTest
  @CsvSource({
    "CE89146.V1, 0.0791795, g, 2012-02-13T21:06:45Z",
    "CE89146.V2, 77.28034, gal, 2012-02-13T21:06:45Z",
    "ce36456p_CE36456.V2, 267.957, gal, 1983-05-02T23:42:48.200Z",
    "LA116TH.RAW, 0.200, g, 1994-01-17T12:31:04.100Z",
    "us1000hyfh_akbmrp_AKBMR--n.1000hyfh.BNZ.--.acc.V2c, 6.851512, gal, 2018-11-30T17:29:39.137490Z",
    "0165a_u.smc, 263.4864, gal, 1987-10-01T14:42:00Z",
    "HI.ARS1..HNE.D.20190728.160908.C.ACC.ASC, 0.300022, gal, 2019-07-28T16:09:19.870Z",
    "Ex20230206011732_0131_ap_Acc_N.asc, 144.673, gal, 2023-02-06T01:17:29.868359Z"
  })
  void agencyFilesGiveTheirHeadersPeakAndStart(
      String name, double peak, String unit, Instant start) {
    Trace trace =
        RecordFiles.read(List.of(Outside.referenceCase("formats/agency/" + name)), ReadOptions.NONE)
            .traces()
            .get(0);
    assertThat(DoubleStream.of(trace.samples()).map(Math::abs).max().orElseThrow())
        .isCloseTo(peak, withinPercentage(0.25));
    assertThat(trace.unit()).isEqualTo(Unit.find(unit).orElseThrow());
    assertThat(Nanos.toInstant(trace.start())).isEqualTo(start);
  }

  @Test
  void unevenFilmIsInterpolatedAndSaysSo() throws IOException {
    Trace trace = read(Examples.text("film")).traces().get(0);
    assertThat(trace.rate()).isEqualTo(200);
    assertThat(trace.unit()).isEqualTo(Unit.G);
    assertThat(trace.samples())
        .containsExactly(new double[] {0, 0.5, 1, -0.5, 0.5, 0.5, 0.5}, within(1e-9));
    assertThat(notes).singleElement().asString().contains("interpolated to 200 Hz");
  }

  @Test
  void unevenTimesMayNotRunBackwards() {
    assertThatThrownBy(() -> read(Examples.film(0, 0, 0.02, 1, 0.01, 2, 0.03, 3, 0.04, 4)))
        .hasMessageContaining("the time of point 3");
  }

  @Test
  void smcWithoutARateHoldsTimesAndValues() throws IOException {
    Trace trace =
        read(Examples.smc("1 UNCORRECTED ACCELEROGRAM", 1.7e38, 0, 0, 0.004, 4, 0.015, 15))
            .traces()
            .get(0);
    assertThat(trace.samples()).containsExactly(new double[] {0, 5, 10, 15}, within(1e-9));
  }

  @Test
  void smcStartFarFromItsEarthquakeIsNotBelieved() throws IOException {
    assertThat(read(Examples.text("smc").replace("2026  03  01", "2026  07  01")).dated())
        .isFalse();
    assertThat(notes).singleElement().asString().contains("without dates");
  }

  @ParameterizedTest
  @CsvSource({"counts (50), 0, 1.5e-6, g", "in/sec2(07), 2, 3.81, gal", "g.     (02), 1, 1.5, g"})
  void cosmosUnitsFollowTheirCode(String stated, int volume, double first, String unit)
      throws IOException {
    Trace trace = read(Examples.cosmos("acceleration", stated, volume)).traces().get(0);
    assertThat(trace.samples()[0]).isCloseTo(first, withinPercentage(1e-9));
    assertThat(trace.unit()).isEqualTo(Unit.find(unit).orElseThrow());
  }

  @Test
  void velocityKeepsItsUnit() throws IOException {
    for (String text :
        List.of(
            Examples.peer("VELOCITY", "CM/SEC"),
            Examples.cosmos("velocity", "cm/sec (05)", 2),
            Examples.smc("3 VELOCITY", 100, 1, 2),
            Examples.esm("VELOCITY", "cm/s"))) {
      assertThat(read(text).traces().get(0).unit()).isEqualTo(Unit.CENTIMETRE_PER_SECOND);
    }
  }

  @Test
  void cosmosVelocityUnderTheAccelerationsHeaderIsLeftOut() throws IOException {
    String velocity =
        "       1 velocity pts, approx 0 secs, units=cm/sec (05),Format=(8F10.4)\n    9.0000\nEnd-of-data";
    assertThat(read(Examples.text("cosmos").replace("End-of-data", velocity)).traces())
        .extracting(Trace::unit, Trace::length)
        .containsExactly(tuple(Unit.GAL, 10));
  }

  @Test
  void smcWithMoreDigitsIsMarkedByInteger47() throws IOException {
    List<String> lines =
        new ArrayList<>(Examples.smc("2 CORRECTED ACCELEROGRAM", 100, 0, 0).lines().toList());
    lines.set(16, "    -32768".repeat(6) + "         8    -32768");
    lines.set(28, "-1.2345678E+00-2.5000000E-01");
    assertThat(read(String.join("\n", lines)).traces().get(0).samples())
        .containsExactly(-1.2345678, -0.25);
  }

  @Test
  void lineLeftOverAfterAnUnevenSmcIsNotRead() throws IOException {
    String film = Examples.smc("1 UNCORRECTED ACCELEROGRAM", 1.7e38, 0, 0, 0.01, 2);
    assertThat(read(film + " 9.0000E+0".repeat(8) + "\n").traces().get(0).samples())
        .containsExactly(0, 1, 2);
    assertThat(notes).anyMatch(note -> note.contains("beyond the declared count"));
  }

  @Test
  void noBreakSpacesFromAWebPageAreBlanks() throws IOException {
    assertThat(read(Examples.text("csmip2").replace(' ', '\u00A0')).traces().get(0).samples())
        .isEqualTo(Examples.VALUES);
  }

  @Test
  void quantityAndUnitMustAgree() {
    assertThatThrownBy(() -> read(Examples.esm("VELOCITY", "cm/s^2")))
        .hasMessageContaining("a:9: 'cm/s^2' is no unit of velocity");
  }

  @Test
  void spectrumIsNoRecord() {
    assertThatThrownBy(() -> read(Examples.esm("ACCELERATION RESPONSE SPECTRUM", "cm/s^2")))
        .hasMessageContaining("holds no samples in time");
  }

  @Test
  void twoChannelsOfOneNameStayApart() throws IOException {
    assertThat(read(Examples.text("cosmos").repeat(2)).traces())
        .extracting(Trace::channel)
        .containsExactly("HOSP.CH7", "HOSP.CH7-2");
  }

  @ParameterizedTest
  @CsvSource({"true, 6", "false, 6", "true, 7", "false, 7"})
  void sacIsReadInBothByteOrdersAndVersionsWithoutAUnit(boolean big, int version)
      throws IOException {
    byte[] file = Examples.sac(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, version, 8);
    assertThat(read(file, ReadOptions.NONE).traces())
        .usingRecursiveComparison()
        .isEqualTo(List.of(new Trace("KR.HOSP..HNE", START, 100, Examples.VALUES, null)));
    assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length - 4), ReadOptions.NONE))
        .hasMessageContaining("NPTS is 10");
  }

  @Test
  void unevenSacHasItsTimesAfterItsValues() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Examples.sac(ByteOrder.BIG_ENDIAN, 6, 8));
    file.putInt(316, 5).putInt(420, 0).position(632);
    file.asFloatBuffer().put(new float[] {0, 2, 4, 16, 32, 0, 0.5f, 1, 4, 8});
    assertThat(read(file.array(), ReadOptions.NONE).traces().get(0).samples())
        .containsExactly(0, 8, 16, 24, 32);
  }

  @Test
  void sacVelocityIsNeverTakenForAcceleration() throws IOException {
    Path file = Files.write(folder.resolve("GX.sac"), Examples.sac(ByteOrder.BIG_ENDIAN, 6, 7));
    assertThatThrownBy(
            () -> RecordFiles.read(List.of(file), new ReadOptions(Unit.G, null, ZoneOffset.UTC)))
        .hasMessageContaining("GX.sac: the file says that channel KR.HOSP..HNE is velocity");
    assertThatThrownBy(
            () -> RecordFiles.readFor(Clinic.BUILDING, List.of(file), ReadOptions.NONE, notes::add))
        .hasMessageContaining("is velocity, but its sensor measures acceleration");
  }

  private Recording read(String text) throws IOException {
    return read(text.getBytes(UTF_8), ReadOptions.NONE);
  }

  private Recording read(byte[] bytes, ReadOptions options) throws IOException {
    return RecordFiles.read(List.of(Files.write(folder.resolve("a"), bytes)), options, notes::add);
  }
}
