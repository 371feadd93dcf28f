package org.isowatch.storage.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.isowatch.core.disk.PrivateFiles;
import org.isowatch.core.input.InputException;

/** Copies files to the disk itself, and gives the checksum of what was copied. */
final class ChecksummedFiles {
  private ChecksummedFiles() {}

  /** Copies as much as the file holds at the start, with its time, by which retention goes. */
  static String copy(Path from, Path to) throws IOException {
    FileTime changed = Files.getLastModifiedTime(from);
    Files.createDirectories(to.getParent());
    String sum;
    try (FileChannel out =
        FileChannel.open(to, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      sum = transfer(from, Channels.newOutputStream(out));
      out.force(false);
    }
    Files.setLastModifiedTime(to, changed);
    return sum;
  }

  static String sumOf(Path file) throws IOException {
    return transfer(file, OutputStream.nullOutputStream());
  }

  private static String transfer(Path from, OutputStream out) throws IOException {
    MessageDigest digest = sha256();
    byte[] buffer = new byte[1 << 16];
    try (FileChannel source = FileChannel.open(from);
        InputStream in = Channels.newInputStream(source)) {
      long left = source.size();
      while (left > 0) {
        int read = in.read(buffer, 0, (int) Math.min(buffer.length, left));
        if (read < 0) {
          break;
        }
        digest.update(buffer, 0, read);
        out.write(buffer, 0, read);
        left -= read;
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }

  /** Makes a folder, or takes an empty one, and closes it to others, as it is to hold keys. */
  static void requireEmpty(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !entry.endsWith("lost+found"))) {
        throw new InputException(
            folder + ": the folder is not empty. Give a new one; nothing is ever written over.");
      }
    }
    PrivateFiles.closeFolder(folder);
  }
}
