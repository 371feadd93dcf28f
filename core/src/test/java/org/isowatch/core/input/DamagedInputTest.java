package org.isowatch.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Damage;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;

class DamagedInputTest {
  private static final byte[] FRAME =
      MiniSeed3.encode(
          List.of(new Trace("ROOF.X", 0, 200, new double[] {1, 2.5, -3, 4}, null)), true);

  @Property(tries = 500, seed = "1")
  void buildingFileIsReadOrRefused(@ForAll long seed) {
    byte[] bytes = Damage.to(Clinic.YAML.getBytes(UTF_8), seed);
    Damage.assertReadOrRefused(
        "b.yaml", () -> BuildingFile.parse("b.yaml", InputFiles.decode("b.yaml", bytes)));
  }

  /**
   * With its checksum made right again, as a faulty sender would, so that the fields are reached.
   */
  @Property(tries = 1700, seed = "2")
  void frameIsReadOrRefused(@ForAll long seed) {
    ByteBuffer frame =
        ByteBuffer.wrap(Arrays.copyOf(Damage.to(FRAME, seed), FRAME.length))
            .order(ByteOrder.LITTLE_ENDIAN);
    CRC32C checksum = new CRC32C();
    checksum.update(frame.putInt(28, 0).array());
    frame.putInt(28, (int) checksum.getValue());
    Damage.assertReadOrRefused("frame", () -> MiniSeed3.decodeFrame("frame", frame.array()));
  }

  @Test
  void frameBeyondTheLimitIsRefused() {
    Trace trace = new Trace("A", 0, 200, new double[Limits.FRAME_BYTES / Integer.BYTES], null);
    byte[] frame = MiniSeed3.encode(List.of(trace), false);
    assertThatThrownBy(() -> MiniSeed3.decodeFrame("frame", frame))
        .hasMessageContaining("limit of 2097152 for a frame");
  }

  @Test
  void frameWithTooManyChannelsIsRefused() {
    List<Trace> traces =
        IntStream.rangeClosed(0, Limits.CHANNELS)
            .mapToObj(number -> new Trace("C" + number, 0, 200, new double[1], null))
            .toList();
    assertThatThrownBy(() -> MiniSeed3.decodeFrame("frame", MiniSeed3.encode(traces, false)))
        .hasMessageContaining("limit of 2048 channels");
  }

  @Test
  void deepYamlIsRefusedWithoutExhaustingTheStack() {
    assertThatThrownBy(() -> BuildingFile.parse("b.yaml", "id: " + "[".repeat(100_000)))
        .hasMessageContaining("b.yaml:1: nested deeper than the limit");
  }
}
