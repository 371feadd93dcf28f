package org.isowatch.ingest.archive;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.input.Limits;

/**
 * Hands over the files in folders and in zip, gzip and tar archives, one at a time and within the
 * {@link Limits} of one reading. Nothing is written to disk.
 */
public final class Unpacker {
  private final Consumer<Member> consumer;
  private long unpacked;
  private int files;

  /** Bytes of the archives that are open. */
  private long held;

  public Unpacker(Consumer<Member> consumer) {
    this.consumer = consumer;
  }

  /** Takes a file or a folder. Hidden files are passed over. */
  public void open(Path path) {
    boolean folder = Files.isDirectory(path);
    for (Path file : folder ? filesIn(path) : List.of(path)) {
      count(file.toString());
      open(new Member(file.toString(), InputFiles.bytes(file), !folder), 0);
    }
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(Files::isRegularFile)
              .filter(file -> !isHidden(folder.relativize(file).toString()))
              .limit(Limits.FILES + 1)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(folder + ": the folder holds no files");
      }
      if (files.size() > Limits.FILES) {
        throw tooMany(folder.toString());
      }
      return files;
    } catch (IOException failure) {
      throw InputException.of(folder, failure);
    } catch (UncheckedIOException failure) {
      throw new InputException(
          folder + ": cannot list " + requireNonNull(failure.getCause()).getMessage(), failure);
    }
  }

  private static boolean isHidden(String path) {
    return Stream.of(path.split("[/\\\\]")).anyMatch(part -> part.matches("\\.[^.].*"));
  }

  private void open(Member file, int depth) {
    byte[] bytes = file.bytes();
    boolean gzip = bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b && bytes[2] == 8;
    if (!gzip && !Zip.recognises(bytes) && !Tar.recognises(bytes)) {
      consumer.accept(file);
      return;
    }
    if (depth == Limits.NESTING) {
      throw new InputException(
          "%s: archives are nested deeper than the limit of %s. Unpack it first."
              .formatted(file.name(), Limits.NESTING));
    }
    EntryConsumer entries = (name, content) -> openEntry(file.name(), name, content, depth + 1);
    held += bytes.length;
    try {
      if (gzip) {
        open(new Member(file.name(), gunzip(file), file.namedByUser()), depth + 1);
      } else if (Zip.recognises(bytes)) {
        Zip.read(bytes, entries);
      } else {
        Tar.read(bytes, entries);
      }
    } catch (IOException broken) {
      String cause = broken instanceof EOFException ? "it is cut short" : broken.getMessage();
      throw new InputException(file.name() + ": the archive cannot be unpacked: " + cause, broken);
    }
    held -= bytes.length;
  }

  private byte[] gunzip(Member file) throws IOException {
    try (InputStream content =
        new GZIPInputStream(new ByteArrayInputStream(file.bytes()), 1 << 16)) {
      return unpack(file.name(), content);
    }
  }

  /** A hidden entry counts too: to pass over it is to unpack it. */
  private void openEntry(String archive, String name, InputStream content, int depth)
      throws IOException {
    String path = archive + "/" + name.replaceAll("\\p{Cntrl}", "?");
    count(path);
    byte[] bytes = unpack(path, content);
    if (!name.endsWith("/") && !isHidden(name)) {
      open(new Member(path, bytes, false), depth);
    }
  }

  private byte[] unpack(String name, InputStream content) throws IOException {
    byte[] bytes = InputFiles.bytes(name, content, Limits.memory() - held);
    unpacked += bytes.length;
    if (unpacked > Limits.UNPACKED_BYTES) {
      throw new InputException(
          "%s: the archives unpack to more than the limit of %s GiB. Read fewer at a time."
              .formatted(name, Limits.UNPACKED_BYTES >> 30));
    }
    return bytes;
  }

  private void count(String name) {
    if (++files > Limits.FILES) {
      throw tooMany(name);
    }
  }

  private static InputException tooMany(String name) {
    return new InputException(
        name + ": more than the limit of " + Limits.FILES + " files. Read fewer at a time.");
  }
}
