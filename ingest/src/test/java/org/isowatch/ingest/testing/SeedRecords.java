package org.isowatch.ingest.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.SampleEncoding;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Trace;

/** miniSEED 2 records of 512 bytes, laid out by the SEED 2.4 manual, chapter 8. */
public final class SeedRecords {
  /** 32-bit samples after a header of 64 bytes. */
  public static final int SAMPLES = 112;

  private SeedRecords() {}

  /** Traces of whole counts under SEED names, in the order in which their records would fill. */
  public static List<byte[]> of(List<Trace> traces) {
    return pieces(traces).stream().map(SeedRecords::record).toList();
  }

  public static List<Trace> pieces(List<Trace> traces) {
    List<Trace> pieces = new ArrayList<>();
    for (Trace trace : traces) {
      for (int from = 0; from < trace.length(); from += SAMPLES) {
        pieces.add(trace.slice(from, Math.min(trace.length(), from + SAMPLES)));
      }
    }
    pieces.sort(Comparator.comparingLong(Trace::end));
    return pieces;
  }

  public static byte[] record(Trace piece) {
    byte[] counts = SampleEncoding.INT32.encode(piece.samples(), ByteOrder.BIG_ENDIAN);
    return record(piece.channel(), piece.start(), piece.length(), (int) piece.rate(), 3, counts);
  }

  public static byte[] log(String channel, String text) {
    return record(
        channel, 1_700_000_000 * Nanos.PER_SECOND, text.length(), 0, 0, text.getBytes(UTF_8));
  }

  private static byte[] record(
      String channel, long start, int count, int rate, int encoding, byte[] data) {
    SeedId id = SeedId.parse(channel).orElseThrow();
    OffsetDateTime time = Nanos.toInstant(start).atOffset(ZoneOffset.UTC);
    ByteBuffer record = ByteBuffer.allocate(512);
    record.put(
        "000001D %-5s%-2s%-3s%-2s"
            .formatted(id.station(), id.location(), id.channel(), id.network())
            .getBytes(UTF_8));
    record.putShort((short) time.getYear()).putShort((short) time.getDayOfYear());
    record.put((byte) time.getHour()).put((byte) time.getMinute()).put((byte) time.getSecond());
    record.put((byte) 0).putShort((short) (Math.floorMod(start, Nanos.PER_SECOND) / 100_000));
    record.putShort((short) count).putShort((short) rate).putShort((short) 1);
    record.put(new byte[] {0, 0, 0, 1}).putInt(0).putShort((short) 64).putShort((short) 48);
    record.putShort((short) 1000).putShort((short) 0).put(new byte[] {(byte) encoding, 1, 9, 0});
    return record.position(64).put(data).array();
  }
}
