package org.isowatch.app.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A snapshot on disk: a header, then a line of JSON for each message. It is used whole or not at
 * all, since the topic can always stand in for it.
 */
record SnapshotFile<T>(Path file, Class<T> type) {
  private static final Logger LOG = LoggerFactory.getLogger(SnapshotFile.class);
  private static final int FORMAT = 1;

  /**
   * Tells one record from any that another cluster, or a broker that lost power, has in its place.
   */
  record Mark(long offset, long timestamp, long checksum) {
    static Mark of(ConsumerRecord<byte[], byte[]> record) {
      byte[] value = record.value() == null ? new byte[0] : record.value();
      return new Mark(record.offset(), record.timestamp(), checksumOf(value));
    }
  }

  /** The messages that matter of all up to the last record, and with it. */
  record Content<T>(List<T> messages, Mark last) {}

  private record Header(int format, Mark last, long checksum) {}

  Optional<Content<T>> read() {
    if (Files.notExists(file)) {
      return Optional.empty();
    }
    try {
      String text = new String(Files.readAllBytes(file), UTF_8);
      int start = text.indexOf('\n') + 1;
      Header header = Json.read(text.substring(0, start), Header.class);
      String body = text.substring(start);
      if (header == null
          || header.format != FORMAT
          || header.last == null
          || header.checksum != checksumOf(body.getBytes(UTF_8))) {
        throw new InputException("it is damaged, or in another release's format");
      }
      return Optional.of(
          new Content<>(body.lines().map(line -> Json.read(line, type)).toList(), header.last));
    } catch (IOException | InputException unusable) {
      LOG.warn("{} is made again from its topic: {}", file, unusable.getMessage());
      return Optional.empty();
    }
  }

  /** A failure, as on a full disk, only makes the next start read more. */
  void write(Content<T> content) {
    StringBuilder lines = new StringBuilder();
    try {
      content.messages.forEach(message -> lines.append(Json.write(message)).append('\n'));
      String body = lines.toString();
      Header header = new Header(FORMAT, content.last, checksumOf(body.getBytes(UTF_8)));
      DurableFiles.replace(file, Json.write(header) + "\n" + body);
    } catch (IOException | IllegalArgumentException failure) {
      LOG.warn(
          "{} cannot be written, so the next start may be slower: {}", file, failure.toString());
    }
  }

  private static long checksumOf(byte[] bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes);
    return sum.getValue();
  }
}
