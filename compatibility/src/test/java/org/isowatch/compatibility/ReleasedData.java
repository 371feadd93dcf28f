package org.isowatch.compatibility;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.isowatch.core.json.Json;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** An unpacked copy of what one release stored. released/README.md describes the files. */
record ReleasedData(Path folder) {
  static final String BUILDING = "school";
  static final String FRAMES = "isowatch.frames." + BUILDING;
  static final String LOGIN = "{\"name\": \"engineer\", \"password\": \"only for tests\"}";

  /** The preset of xz with 32 MiB, which finds each assessment's copies in the other files. */
  private static final int LARGE_DICTIONARY = 8;

  /**
   * What the release gave out, and where it stopped.
   *
   * @param stopped the time of its last write
   * @param session the cookie of a login
   * @param browser the cookie by which a browser is known again
   * @param endOffsets by topic
   * @param commits the offset and metadata that each consumer group has committed, by topic
   */
  record Facts(
      Instant stopped,
      String token,
      String session,
      String browser,
      String testMessage,
      Map<String, Long> endOffsets,
      Map<String, Map<String, String>> commits) {}

  static List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(ReleasedFiles.DATA)) {
      return files.sorted().toList();
    }
  }

  static ReleasedData unpack(Path archive, Path folder) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(
            new XZInputStream(new BufferedInputStream(Files.newInputStream(archive))))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(tar, file);
      }
    }
    return new ReleasedData(folder.toRealPath());
  }

  /** Packs the files that tests read, and not the logs and inputs that lie beside them. */
  void packInto(Path archive) throws IOException {
    Pattern kept =
        Pattern.compile(
            "data/(?!reserve).*|station/(kafka\\..*|spool/(?!positions).*)|building.yaml|\\w+\\.jsonl?");
    try (Stream<Path> tree = Files.walk(folder);
        TarArchiveOutputStream tar =
            new TarArchiveOutputStream(
                new XZOutputStream(
                    Files.newOutputStream(archive), new LZMA2Options(LARGE_DICTIONARY)))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (kept.matcher(name).matches()) {
          TarArchiveEntry entry = new TarArchiveEntry(name);
          entry.setSize(Files.size(file));
          tar.putArchiveEntry(entry);
          Files.copy(file, tar);
          tar.closeArchiveEntry();
        }
      }
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Facts facts() throws IOException {
    return Json.read(Files.readString(file("facts.json")), Facts.class);
  }

  List<TopicMessage> messages() throws IOException {
    return Files.readAllLines(file("messages.jsonl")).stream()
        .map(line -> Json.read(line, TopicMessage.class))
        .toList();
  }
}
