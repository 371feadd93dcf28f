package org.isowatch.core.waveform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagsTest {
  private static final RecorderFlags LOCKED = new RecorderFlags(false, false, true, 100);
  private static final Trace PLAIN =
      new Trace("KR.HOSP.00.HNE", 0, 100, IntStream.range(0, 30).asDoubleStream().toArray(), null);

  /** FDSN miniSEED 3, field 3: bit 0 calibration, bit 1 time tag questionable, bit 2 locked. */
  @ParameterizedTest
  @CsvSource({"1, true, false, false", "2, false, true, false", "4, false, false, true"})
  void miniSeed3HoldsEachFlagInItsBit(
      byte bits, boolean calibration, boolean questionable, boolean locked) {
    RecorderFlags flags = new RecorderFlags(calibration, questionable, locked, 80);

    byte[] bytes = MiniSeed3.encode(List.of(PLAIN.withFlags(flags)), true);

    assertThat(bytes[3]).isEqualTo(bits);
    assertThat(new String(bytes, ISO_8859_1)).contains("\"FDSN\":{\"Time\":{\"Quality\":80}}");
    assertThat(MiniSeed3.decode("test", bytes).traces().get(0).flags()).isEqualTo(flags);
    assertThat(MiniSeed3.decode("test", bytes).simulated()).isTrue();
  }

  @Test
  void traceWithoutFlagsHasNoFlagByteAndNoExtraHeaders() {
    byte[] bytes = MiniSeed3.encode(List.of(PLAIN), false);

    assertThat(new byte[] {bytes[3], bytes[34], bytes[35]}).containsOnly(0);
  }

  @Test
  void extraHeadersThatAreNotJsonCostOnlyTheQuality() {
    byte[] bytes = MiniSeed3.encode(List.of(PLAIN.withFlags(LOCKED)), false);
    bytes[40 + bytes[33]] = '?';
    ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(28, 0);
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    record.putInt(28, (int) crc.getValue());

    assertThat(MiniSeed3.decode("test", bytes).traces().get(0).flags())
        .isEqualTo(new RecorderFlags(false, false, true, 0));
  }

  @Test
  void flagsOutliveEveryChangeOfATrace() {
    assertThat(PLAIN.withFlags(LOCKED).slice(1, 5).shifted(7).named("A").scaled(2, null).flags())
        .isEqualTo(LOCKED);
  }

  @Test
  void joiningSplitsAtAChangeOfFlagsWithNoGapOrOverlap() {
    Trace locked = PLAIN.withFlags(LOCKED);
    List<Trace> joined =
        Segments.join(
            List.of(
                locked.slice(0, 5),
                locked.slice(5, 10),
                PLAIN.slice(8, 20).shifted(1000),
                locked.slice(20, 30)));

    assertThat(joined)
        .usingRecursiveComparison()
        .isEqualTo(List.of(locked.slice(0, 10), PLAIN.slice(10, 20), locked.slice(20, 30)));
    assertThat(Segments.withoutFlags(joined)).usingRecursiveComparison().isEqualTo(List.of(PLAIN));
  }

  @ParameterizedTest
  @CsvSource({
    "true, 100, false, 100, true",
    "true, 100, true, 50, true",
    "false, 80, false, 0, true",
    "true, 100, true, 60, false",
    "false, 0, false, 0, false",
    "false, 10, true, 100, false"
  })
  void clockIsJudgedByItsOwnPast(
      boolean wasLocked, int was, boolean locked, int quality, boolean doubtful) {
    ClockHistory history = new ClockHistory();
    history.mark(PLAIN.slice(0, 10).withFlags(new RecorderFlags(false, false, wasLocked, was)));

    Trace next =
        history.mark(
            PLAIN.slice(10, 20).withFlags(new RecorderFlags(false, false, locked, quality)));

    assertThat(next.flags()).isEqualTo(new RecorderFlags(false, doubtful, locked, quality));
  }

  @Test
  void backlogFromBeforeTheFirstLockIsNotDoubtful() {
    ClockHistory history = new ClockHistory();
    history.mark(PLAIN.slice(10, 20).withFlags(LOCKED));

    assertThat(history.mark(PLAIN.slice(0, 10)).flags()).isEqualTo(RecorderFlags.NONE);
  }
}
