package org.isowatch.ingest.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;

/** SeedLink packets as the FDSN specification and libslink frame them. */
public final class SeedPackets {
  private SeedPackets() {}

  public static byte[] data(int version, long sequence, byte[] record) {
    return version == 3
        ? join("SL%06X".formatted(sequence & 0xFFFFFF).getBytes(UTF_8), record)
        : version4(record[0] == 'M' ? "3D" : "2D", sequence, "KR_HOSP", record);
  }

  public static byte[] info(int version) {
    return version == 3
        ? join("SLINFO  ".getBytes(UTF_8), SeedRecords.log("XX.INFO..INF", "<seedlink/>"))
        : version4(
            "JI", 0, "", "{\"software\":\"test\",\"organization\":\"test\"}".getBytes(UTF_8));
  }

  public static byte[] version4(String format, long sequence, String station, byte[] payload) {
    ByteBuffer header = ByteBuffer.allocate(17).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(("SE" + format).getBytes(UTF_8))
        .putInt(payload.length)
        .putLong(sequence)
        .put((byte) station.length());
    return join(header.array(), station.getBytes(UTF_8), payload);
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Stream.of(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }
}
