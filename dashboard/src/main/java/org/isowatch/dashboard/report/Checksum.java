package org.isowatch.dashboard.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The name of an input, and its SHA-256 as {@code sha256sum} prints it.
 *
 * @param sha256 null for a pipe, which cannot be read a second time
 */
public record Checksum(String name, @Nullable String sha256) {

  public static Checksum of(String name, byte[] content) {
    return new Checksum(name, HexFormat.of().formatHex(newDigest().digest(content)));
  }

  public static Checksum ofText(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  /** Of a file, or of each file in a folder that is not hidden, named from that folder down. */
  public static List<Checksum> ofAll(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    Path name = whole.getFileName() == null ? whole : whole.getFileName();
    if (!Files.isDirectory(path)) {
      return List.of(ofFile(name, path));
    }
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(path::relativize)
          .filter(file -> !file.toString().matches("(.*[/\\\\])?\\.[^.].*"))
          .sorted()
          .map(file -> ofFile(name.resolve(file), path.resolve(file)))
          .toList();
    } catch (IOException failure) {
      throw InputException.of(path, failure);
    }
  }

  private static Checksum ofFile(Path name, Path file) {
    if (!Files.isRegularFile(file)) {
      return new Checksum(name.toString(), null);
    }
    MessageDigest digest = newDigest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
    return new Checksum(name.toString(), HexFormat.of().formatHex(digest.digest()));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
