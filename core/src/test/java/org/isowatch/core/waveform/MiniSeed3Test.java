package org.isowatch.core.waveform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MiniSeed3Test {
  private static final Trace COUNTS =
      new Trace(
          "KR.HOSP..HNE",
          Nanos.of(Instant.parse("2026-02-01T03:04:05.000000006Z")),
          200,
          new double[] {1, -2, 3},
          null);

  @Test
  void headerFieldsLieWhereTheSpecificationPutsThem() {
    ByteBuffer record =
        ByteBuffer.wrap(MiniSeed3.encode(List.of(COUNTS), false)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(record.getInt(4)).isEqualTo(6);
    assertThat(record.getShort(8)).isEqualTo((short) 2026);
    assertThat(record.getShort(10)).isEqualTo((short) 32);
    assertThat(record.get(15)).isEqualTo((byte) 3);
    assertThat(record.getDouble(16)).isEqualTo(200);
    assertThat(new String(record.array(), 40, record.get(33), UTF_8))
        .isEqualTo("FDSN:KR_HOSP__H_N_E");
    assertThat(record.getInt(40 + 19 + 4)).isEqualTo(-2);
  }

  @Test
  void sixteenBitIntegersAreLittleEndian() {
    ByteBuffer record =
        ByteBuffer.wrap(MiniSeed3.encode(List.of(COUNTS), false)).order(ByteOrder.LITTLE_ENDIAN);
    record.put(15, (byte) 1).putInt(28, 0).position(40 + 19);
    record.putShort((short) 1).putShort((short) -29840).putShort((short) 24808);
    CRC32C checksum = new CRC32C();
    checksum.update(record.array());
    record.putInt(28, (int) checksum.getValue());
    assertThat(MiniSeed3.decode("test", record.array()).traces().get(0).samples())
        .containsExactly(1, -29840, 24808);
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 0.5, 0.1, 3e9})
  void samplesNameAndMarkSurviveExactly(double value) {
    double[] samples =
        IntStream.range(0, 5000).mapToDouble(index -> value * (index % 9 - 4)).toArray();
    Trace trace = new Trace("Крыша, ось X (северный угол здания)", 123, 0.1, samples, null);
    Recording decoded = MiniSeed3.decode("test", MiniSeed3.encode(List.of(trace), true));
    assertThat(decoded.simulated()).isTrue();
    assertThat(Segments.join(decoded.traces()))
        .usingRecursiveComparison()
        .isEqualTo(List.of(trace));
  }

  @ParameterizedTest
  @CsvSource({"steim1, 500", "steim2, 499", "float64, 500"})
  void readsWhatLibmseedWrote(String encoding, int count) throws IOException {
    Path file =
        Outside.referenceCase("formats/miniseed/reference-testdata-" + encoding + ".mseed3");
    Trace trace = Segments.join(MiniSeed3.decode("test", Files.readAllBytes(file)).traces()).get(0);
    assertThat(trace.length()).isEqualTo(count);
    assertThat(trace.rate()).isEqualTo(40);
    assertThat(Nanos.toInstant(trace.start())).isEqualTo("2012-05-12T00:00:00Z");
    assertThat(DoubleStream.of(trace.samples()).max().orElseThrow())
        .isCloseTo(722_120_000, withinPercentage(0.001));
  }

  @Test
  void everyCutAndEveryChangedByteIsRefused() {
    byte[] whole = MiniSeed3.encode(List.of(COUNTS), false);
    for (int index = 0; index < whole.length; index++) {
      byte[] cut = Arrays.copyOf(whole, index);
      byte[] changed = whole.clone();
      changed[index] ^= (byte) 0x81;
      assertThatThrownBy(() -> MiniSeed3.decode("f", cut)).isInstanceOf(InputException.class);
      assertThatThrownBy(() -> MiniSeed3.decode("f", changed))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("f: miniSEED 3 record at byte 0");
    }
  }
}
