package org.isowatch.ingest.miniseed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.testing.Outside;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.RecorderFlags;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MiniSeedTest {
  private static final Trace VERSION_3 =
      new Trace("KR.HOSP.00.HNN", 0, 100, new double[] {4, 5}, null);

  /** Activity bit 0, I/O bit 5 and data quality bit 7; no other bit means any of the three. */
  @ParameterizedTest
  @CsvSource({
    "0x01, 0, 0, 0, true, false, false, 0",
    "0, 0x20, 0, 100, false, false, true, 100",
    "0, 0, 0x80, 35, false, true, false, 35",
    "0xFE, 0xDF, 0x7F, 255, false, false, false, 0"
  })
  void flagsAreReadFromTheirBits(
      int activity,
      int io,
      int data,
      int stated,
      boolean calibration,
      boolean questionable,
      boolean locked,
      int quality) {
    byte[] record = Record2.of(1, 2).flags(activity, io, data, stated).bytes();

    assertThat(MiniSeed2.decodeRecord(ByteBuffer.wrap(record)).orElseThrow().flags())
        .isEqualTo(new RecorderFlags(calibration, questionable, locked, quality));
  }

  @ParameterizedTest
  @CsvSource({
    "1, true",
    "1, false",
    "3, true",
    "3, false",
    "4, true",
    "4, false",
    "5, true",
    "5, false"
  })
  void plainEncodingsAreReadInBothByteOrders(int encoding, boolean big) {
    int[] values = {1, -29840, 24808};
    Record2 record =
        new Record2(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, values)
            .encoding(
                encoding,
                data -> {
                  for (int value : values) {
                    switch (encoding) {
                      case 1 -> data.putShort((short) value);
                      case 3 -> data.putInt(value);
                      case 4 -> data.putFloat((float) value);
                      default -> data.putDouble(value);
                    }
                  }
                });
    long start = Nanos.of(Instant.parse("2016-12-31T23:59:58Z"));
    assertThat(only(record))
        .usingRecursiveComparison()
        .isEqualTo(new Trace("KR.HOSP.00.HNE", start, 10, new double[] {1, -29840, 24808}, null));
  }

  /** libmseed wrote one series in every encoding. */
  @ParameterizedTest
  @CsvSource({
    "steim1-LE.mseed2, 500",
    "steim2-LE.mseed2, 499",
    "steim1.mseed3, 500",
    "steim2.mseed3, 499",
    "int16.mseed3, 220",
    "float32.mseed2, 500",
    "float64.mseed3, 500"
  })
  void everyReferenceEncodingGivesTheSameSeries(String name, int count) {
    double[] plain = reference("reference-testdata-int32.mseed2").samples();
    double[] samples = reference("reference-testdata-" + name).samples();
    assertThat(samples).hasSize(count);
    for (int index = 0; index < count; index++) {
      // The integer files hold the series cut to whole numbers, and float32 has 24 bits.
      double tolerance = name.startsWith("float") ? 1 + 1e-7 * Math.abs(plain[index]) : 0;
      assertThat(samples[index]).isCloseTo(plain[index], within(tolerance));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "testdata-unapplied-timecorrection.mseed2, 2003-05-29T02:13:23.043400Z, 5980",
    "one_record_already_applied_time_correction.mseed, 2008-01-01T00:00:00.065Z, 412",
    "endiantest.le-header.be-data.mseed, 2003-05-29T02:13:22.043400Z, 11947",
    "gecko_non_ascii_header.ms, 2018-05-29T13:10:59.204Z, 206",
    "testdata-oneseries-mixedlengths-mixedorder.mseed2, 2010-02-27T06:50:00.069539Z, 3952"
  })
  void oddHeadersGiveLibmseedsTimes(String name, Instant start, int count) {
    assertThat(Nanos.toInstant(reference(name).start())).isEqualTo(start);
    assertThat(reference(name).length()).isEqualTo(count);
  }

  @Test
  void fractionFieldOf10000LeavesNoFalseGap() {
    byte[] records =
        Record2.join(
            Record2.of(new int[10]).at(2026, 60, 9, 0, 0, 0),
            Record2.of(new int[10]).at(2026, 60, 9, 0, 0, 10000));
    assertThat(Segments.join(MiniSeed.decode("f", records)))
        .extracting(Trace::length)
        .containsExactly(20);
  }

  @Test
  void blockette100DecidesWhenTheRateFactorIsZero() {
    assertThat(only(Record2.of(1, 2).rate(0, 0).blockette100(199.99f)).rate()).isEqualTo(199.99);
  }

  @Test
  void rateIsNeverInvented() {
    assertThatThrownBy(() -> only(Record2.of(1, 2).rate(0, 0)))
        .hasMessage("f: miniSEED record at byte 0: it holds samples but states no rate");
  }

  @ParameterizedTest
  @CsvSource({"33, 10, 330", "3306, -10, 330.6", "-60, 1, 0.016666666666666666", "-10, -10, 0.01"})
  void factorAndMultiplierGiveTheRate(int factor, int multiplier, double rate) {
    assertThat(only(Record2.of(1).rate(factor, multiplier)).rate()).isCloseTo(rate, within(1e-12));
  }

  @Test
  void versionsMixAndLogsEmptyRecordsAndPaddingAreSkipped() {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    stream.writeBytes(Record2.of(7).rate(0, 0).encoding(0, data -> data.put((byte) 'a')).bytes());
    stream.writeBytes(MiniSeed3.encode(List.of(VERSION_3), false));
    stream.writeBytes(Record2.join(Record2.of(), Record2.of(1)));
    stream.writeBytes(new byte[512]);
    assertThat(MiniSeed.decode("f", stream.toByteArray()))
        .extracting(Trace::channel)
        .containsExactly("KR.HOSP.00.HNN", "KR.HOSP.00.HNE");
  }

  @Test
  void lengthIsKnownFromTheHeaderAndNeverWrongBefore() {
    for (byte[] record :
        List.of(Record2.of(1).bytes(), MiniSeed3.encode(List.of(VERSION_3), false))) {
      for (int known = 0; known <= record.length; known++) {
        assertThat(MiniSeed.recordLength(Arrays.copyOf(record, known)))
            .isEqualTo(
                known < (record[0] == 'M' ? 40 : 56)
                    ? OptionalInt.empty()
                    : OptionalInt.of(record.length));
      }
    }
    assertThatThrownBy(() -> MiniSeed.recordLength("ERROR".getBytes(UTF_8)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void cutRecordIsRefusedAtItsByte() {
    byte[] cut = Arrays.copyOf(Record2.join(Record2.of(1), Record2.of(2)), 500);
    assertThatThrownBy(() -> MiniSeed.decode("f", cut))
        .hasMessage("f: miniSEED record at byte 256: cut short");
  }

  @Test
  void changedSteimDifferenceIsRefused() {
    byte[] bytes = InputFiles.bytes(Outside.referenceCase("formats/miniseed/CI.CLC..HNE.mseed"));
    bytes[203] ^= 1;
    assertThatThrownBy(() -> MiniSeed.decode("f", bytes))
        .hasMessageContaining("byte 0: its Steim frames");
  }

  private static Trace only(Record2 record) {
    return MiniSeed.decode("f", record.bytes()).get(0);
  }

  private static Trace reference(String name) {
    byte[] bytes = InputFiles.bytes(Outside.referenceCase("formats/miniseed/" + name));
    return Segments.join(MiniSeed.decode(name, bytes)).get(0);
  }
}
