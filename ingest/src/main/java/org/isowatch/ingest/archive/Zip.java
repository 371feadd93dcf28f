package org.isowatch.ingest.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** A zip archive in memory. */
final class Zip {
  private static final int ENTRY_SIGNATURE = 0x04034b50;
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int END_LENGTH = 22;

  /** The longest comment, and the count that stands for any greater one. */
  private static final int MOST = 0xFFFF;

  /** The code page in which Russian Windows writes the names. */
  private static final Charset DOS_CYRILLIC = Charset.forName("IBM866");

  private Zip() {}

  static boolean recognises(byte[] bytes) {
    return bytes.length >= Integer.BYTES && littleEndian(bytes).getInt(0) == ENTRY_SIGNATURE;
  }

  static void read(byte[] bytes, EntryConsumer entries) throws IOException {
    int declared = declaredEntries(bytes);
    int found = 0;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = next(zip); entry != null; entry = next(zip)) {
        entries.accept(nameOf(entry), zip);
        found++;
      }
    }
    // The stream takes a damaged entry for the end of the archive, and says nothing.
    if (found != declared && declared != MOST) {
      throw new ZipException("it lists " + declared + " files, but " + found + " can be read");
    }
  }

  private static @Nullable ZipEntry next(ZipInputStream zip) throws IOException {
    try {
      return zip.getNextEntry();
    } catch (IllegalArgumentException | DateTimeException broken) {
      throw new IOException("the header of a file is damaged", broken);
    }
  }

  private static int declaredEntries(byte[] bytes) throws EOFException {
    ByteBuffer buffer = littleEndian(bytes);
    int last = bytes.length - END_LENGTH;
    for (int offset = last; offset >= Math.max(0, last - MOST); offset--) {
      if (buffer.getInt(offset) == END_SIGNATURE) {
        return Short.toUnsignedInt(buffer.getShort(offset + 10));
      }
    }
    throw new EOFException();
  }

  /** A name that is not marked as UTF-8 arrives as its bytes, and is often UTF-8 all the same. */
  private static String nameOf(ZipEntry entry) {
    String name = entry.getName();
    if (name.chars().anyMatch(character -> character > 0xFF)) {
      return name;
    }
    byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
    String unicode = new String(bytes, UTF_8);
    return unicode.contains("\uFFFD") ? new String(bytes, DOS_CYRILLIC) : unicode;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
