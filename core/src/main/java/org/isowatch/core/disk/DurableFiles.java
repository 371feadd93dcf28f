package org.isowatch.core.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes that a crash leaves either done or not done. */
public final class DurableFiles {
  private DurableFiles() {}

  /** Writes the text as UTF-8. */
  public static void replace(Path file, String text) throws IOException {
    replace(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void replace(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path draft = file.resolveSibling("." + file.getFileName() + ".draft");
    Files.write(
        draft,
        content,
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Appends records of a fixed size, first writing over one that a crash left unfinished. */
  public static void appendRecords(Path file, byte[] records, int recordSize) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      appendRecordsUnsynced(channel, records, recordSize);
      channel.force(false);
    }
  }

  /** As {@link #appendRecords}, for a caller that syncs later. Returns where the records start. */
  public static long appendRecordsUnsynced(FileChannel file, byte[] records, int recordSize)
      throws IOException {
    long size = file.size();
    long start = size - size % recordSize;
    ByteBuffer bytes = ByteBuffer.wrap(records);
    while (bytes.hasRemaining()) {
      file.write(bytes, start + bytes.position());
    }
    return start;
  }
}
