package org.isowatch.storage.disk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A file that holds space back, to be given up bit by bit when the disk has filled. */
final class DiskReserve {
  private static final Logger LOG = LoggerFactory.getLogger(DiskReserve.class);
  private static final int CHUNK = 1 << 20;

  private final Path file;
  private volatile long size;

  DiskReserve(Path file) {
    this.file = file;
    this.size = file.toFile().length();
  }

  long size() {
    return size;
  }

  /** The bytes are random, or a file system that compresses would hold nothing back. */
  synchronized void grow(long bytes) {
    byte[] noise = new byte[CHUNK];
    new SplittableRandom().nextBytes(noise);
    try (OutputStream out =
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      for (long left = bytes; left > 0; left -= CHUNK) {
        out.write(noise, 0, (int) Math.min(CHUNK, left));
      }
    } catch (IOException failure) {
      LOG.debug("The reserve could not grow", failure);
    }
    size = file.toFile().length();
  }

  synchronized void release(long bytes) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.truncate(Math.max(0, channel.size() - bytes));
      channel.force(true);
    } catch (IOException failure) {
      LOG.debug("The reserve could not shrink", failure);
    }
    size = file.toFile().length();
  }
}
