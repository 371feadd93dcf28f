package org.isowatch.ingest.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.stream.IntStream;

/** A POSIX tar archive in memory, in which K-NET and KiK-net pack their records. */
final class Tar {
  private static final int BLOCK = 512;
  private static final int NAME_LENGTH = 100;
  private static final int SIZE = 124;
  private static final int CHECKSUM = 148;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;

  private Tar() {}

  static boolean recognises(byte[] bytes) {
    return bytes.length >= BLOCK
        && bytes[NAME_LENGTH + 7] == 0
        && text(bytes, MAGIC, 5).equals("ustar");
  }

  static void read(byte[] bytes, EntryConsumer entries) throws IOException {
    int position = 0;
    while (!isEnd(bytes, position)) {
      requireChecksum(bytes, position);
      long size = octal(bytes, position + SIZE, 12);
      long blocks = 1 + (size + BLOCK - 1) / BLOCK;
      if (position + blocks * BLOCK > bytes.length) {
        throw new EOFException();
      }
      if (bytes[position + TYPE] == '0' || bytes[position + TYPE] == 0) {
        entries.accept(
            text(bytes, position, NAME_LENGTH),
            new ByteArrayInputStream(bytes, position + BLOCK, (int) size));
      }
      position += (int) blocks * BLOCK;
    }
  }

  /** A block of zeros ends the archive. */
  private static boolean isEnd(byte[] bytes, int position) throws EOFException {
    if (position + BLOCK > bytes.length) {
      throw new EOFException();
    }
    return IntStream.range(position, position + BLOCK).allMatch(index -> bytes[index] == 0);
  }

  /** The sum of the header's bytes, with blanks in place of the sum itself. */
  private static void requireChecksum(byte[] bytes, int position) throws IOException {
    int sum = 0;
    for (int index = 0; index < BLOCK; index++) {
      boolean inChecksumField = index >= CHECKSUM && index < TYPE;
      sum += inChecksumField ? ' ' : Byte.toUnsignedInt(bytes[position + index]);
    }
    if (sum != octal(bytes, position + CHECKSUM, 8)) {
      throw new IOException("the header at byte " + position + " is damaged");
    }
  }

  private static long octal(byte[] bytes, int offset, int length) throws IOException {
    String digits = text(bytes, offset, length).strip();
    if (!digits.matches("[0-7]+")) {
      throw new IOException("the header's number at byte " + offset + " is damaged");
    }
    return Long.parseLong(digits, 8);
  }

  private static String text(byte[] bytes, int offset, int length) {
    return new String(bytes, offset, length, UTF_8).replaceFirst("(?s)\0.*", "");
  }
}
