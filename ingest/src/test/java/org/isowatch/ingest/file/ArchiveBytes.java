package org.isowatch.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs files in memory. */
final class ArchiveBytes {
  private ArchiveBytes() {}

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    return zip(files, UTF_8);
  }

  static byte[] zip(Map<String, byte[]> files, Charset names) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out, names)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2026, 3, 1, 9, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return out.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(content);
    }
    return out.toByteArray();
  }

  /** One file, under a POSIX ustar header. */
  static byte[] tar(String name, byte[] content) {
    ByteBuffer tar = ByteBuffer.allocate(512 * (3 + (content.length + 511) / 512));
    tar.put(0, name.getBytes(UTF_8)).put(124, "%011o".formatted(content.length).getBytes(UTF_8));
    tar.put(148, "        0".getBytes(UTF_8)).put(257, "ustar".getBytes(UTF_8));
    int sum = IntStream.range(0, 512).map(tar::get).sum();
    return tar.put(148, "%06o\0".formatted(sum).getBytes(UTF_8)).put(512, content).array();
  }
}
