package org.isowatch.core.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.isowatch.core.input.InputException;

/** Keeps a folder to one process. The system lets go of the lock when that process dies. */
public final class FolderLock {
  private FolderLock() {}

  /** The lock, to be closed when done. The refusal is the message if somebody holds it. */
  public static FileChannel require(Path folder, String refusal) throws IOException {
    return take(folder).orElseThrow(() -> new InputException(folder + ": " + refusal));
  }

  /** The lock, to be closed when done; empty if somebody holds it. */
  public static Optional<FileChannel> take(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      locked = false;
    }
    if (!locked) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(channel);
  }
}
