package org.isowatch.ingest.seedlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.miniseed.MiniSeed;
import org.isowatch.ingest.testing.Corruption;
import org.isowatch.ingest.testing.SeedPackets;
import org.isowatch.ingest.testing.SeedRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketReaderTest {
  private static final Trace TRACE =
      new Trace("KR.HOSP.00.HNE", Nanos.of(Clinic.START), 100, new double[] {1, -2, 3}, null);
  private static final byte[] VERSION_2 = SeedRecords.record(TRACE);
  private static final byte[] VERSION_3 = MiniSeed3.encode(List.of(TRACE), false);

  private static byte[] stream(int version) {
    return SeedPackets.join(
        SeedPackets.data(version, 0xABCDEF, VERSION_2),
        SeedPackets.info(version),
        SeedPackets.data(version, 7, VERSION_3));
  }

  private static PacketReader readerOf(byte[] bytes) {
    return new PacketReader(new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void splitAtAnyByteGivesTheSamePackets(int version) throws IOException {
    byte[] bytes = stream(version);
    for (int at = 0; at <= bytes.length; at++) {
      PacketReader reader =
          new PacketReader(
              new SequenceInputStream(
                  new ByteArrayInputStream(bytes, 0, at),
                  new ByteArrayInputStream(bytes, at, bytes.length - at)));
      assertData(reader.packet(), 0xABCDEF, VERSION_2);
      assertThat(reader.packet()).isInstanceOf(Packet.Info.class);
      assertData(reader.packet(), 7, VERSION_3);
    }
  }

  private static void assertData(Packet packet, long sequence, byte[] record) {
    assertThat(((Packet.Data) packet).sequence()).isEqualTo(sequence);
    assertThat(((Packet.Data) packet).record()).isEqualTo(record);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 12})
  void version3TakesTheLengthFromBlockette1000(int power) throws IOException {
    byte[] record = Arrays.copyOf(VERSION_2, 1 << power);
    record[54] = (byte) power;
    PacketReader reader =
        readerOf(
            SeedPackets.join(SeedPackets.data(3, 1, record), SeedPackets.data(3, 2, VERSION_2)));
    assertData(reader.packet(), 1, record);
    assertData(reader.packet(), 2, VERSION_2);
  }

  @Test
  void packetOverTheLimitIsRefusedBeforeItIsRead() {
    byte[] header = SeedPackets.version4("2D", 1, "KR_HOSP", new byte[0]);
    Arrays.fill(header, 4, 8, (byte) 0xFF);
    assertThatThrownBy(readerOf(header)::packet).hasMessageContaining("128 KiB");
    assertThatThrownBy(readerOf(new byte[2000])::line).hasMessageContaining("not SeedLink");
  }

  @Property(seed = "42", tries = 3000)
  void corruptedStreamGivesBoundedPacketsAndThenAnIoFailure(
      @ForAll @IntRange(min = 3, max = 4) int version, @ForAll long seed) {
    PacketReader reader = readerOf(Corruption.of(stream(version), seed));
    assertThatThrownBy(
            () -> {
              for (int count = 0; count < 100; count++) {
                if (reader.packet() instanceof Packet.Data data) {
                  assertThat(data.record().length).isLessThanOrEqualTo(128 << 10);
                  decodeOrRefuse(data.record());
                }
              }
            })
        .isInstanceOf(IOException.class);
  }

  private static void decodeOrRefuse(byte[] record) {
    try {
      MiniSeed.read("a packet", record);
    } catch (InputException refused) {
      assertThat(refused).hasMessageStartingWith("a packet");
    }
  }
}
