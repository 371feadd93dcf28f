package org.isowatch.ingest.spool;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a segment: entries laid end to end. Each is the marker {@code SPL1}, a CRC-32C of
 * all that follows it, the frame's length (32 bits), its start and end (64 bits each), a byte that
 * is 1 for simulated data, and the frame. Numbers are big-endian.
 */
final class SegmentFormat {
  static final int HEADER = 29;
  static final int LARGEST_FRAME = 32 << 10;
  private static final int MARKER = 0x53504C31;
  private static final int CHECKED_FROM = 8;

  /** The entries that are whole, and whether anything else lay among them. */
  record Contents(List<Entry> entries, boolean damaged) {}

  private SegmentFormat() {}

  static byte[] encode(Entry entry) {
    if (entry.frame().length > LARGEST_FRAME) {
      throw new IllegalArgumentException("a frame of " + entry.frame().length + " bytes");
    }
    ByteBuffer bytes = ByteBuffer.allocate(HEADER + entry.frame().length);
    bytes.putInt(MARKER).putInt(0).putInt(entry.frame().length);
    bytes.putLong(entry.start()).putLong(entry.end());
    bytes.put((byte) (entry.simulated() ? 1 : 0)).put(entry.frame());
    return bytes.putInt(4, checksum(bytes.array(), 0, bytes.capacity())).array();
  }

  /** After damage it looks for the next marker, so that only the entries that were hit are lost. */
  static Contents decode(byte[] segment) {
    List<Entry> entries = new ArrayList<>();
    int position = 0;
    int understood = 0;
    while (position <= segment.length - HEADER) {
      Entry entry = entryAt(segment, position);
      if (entry == null) {
        position++;
      } else {
        entries.add(entry);
        position += HEADER + entry.frame().length;
        understood += HEADER + entry.frame().length;
      }
    }
    return new Contents(entries, understood < segment.length);
  }

  private static @Nullable Entry entryAt(byte[] segment, int position) {
    ByteBuffer header = ByteBuffer.wrap(segment, position, HEADER);
    if (header.getInt() != MARKER) {
      return null;
    }
    int checksum = header.getInt();
    int length = header.getInt();
    if (length < 0 || length > Math.min(LARGEST_FRAME, segment.length - position - HEADER)) {
      return null;
    }
    int end = position + HEADER + length;
    if (checksum != checksum(segment, position, end)) {
      return null;
    }
    return new Entry(
        header.getLong(),
        header.getLong(),
        header.get() == 1,
        Arrays.copyOfRange(segment, position + HEADER, end));
  }

  private static int checksum(byte[] bytes, int entryStart, int entryEnd) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, entryStart + CHECKED_FROM, entryEnd - entryStart - CHECKED_FROM);
    return (int) crc.getValue();
  }
}
