package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The outbox on disk: a line with the format, then a line of JSON for each change of an entry. The
 * last line about an entry counts.
 */
final class OutboxFile {
  private static final Logger LOG = LoggerFactory.getLogger(OutboxFile.class);
  private static final int FORMAT = 1;

  /** The file is written anew once it has grown by this much, and to more than twice its size. */
  private static final long REWRITE_AFTER_BYTES = 4 << 20;

  private record Header(int format) {}

  private final Path file;
  private long rewritten;
  private long appended;

  /** Not until the first rewrite, nor after a failure, can a line be added safely. */
  private boolean appendable;

  OutboxFile(Path file) {
    this.file = file;
  }

  /** A damaged line is skipped: at worst a message is then sent again. */
  Collection<OutboxEntry.Saved> read() {
    Map<String, OutboxEntry.Saved> entries = new LinkedHashMap<>();
    if (Files.notExists(file)) {
      return List.of();
    }
    List<String> lines;
    try {
      lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    } catch (IOException unreadable) {
      LOG.error(
          "The outbox cannot be read, so recent messages may be sent again: {}",
          InputException.of(file, unreadable).getMessage());
      return List.of();
    }
    if (!lines.isEmpty()
        && parse(lines, 0, Header.class).map(Header::format).orElse(FORMAT) > FORMAT) {
      throw new InputException(file + ": written in a newer format. Use a newer isowatch.");
    }
    for (int index = 1; index < lines.size(); index++) {
      parse(lines, index, OutboxEntry.Saved.class)
          .filter(OutboxFile::isComplete)
          .ifPresent(saved -> entries.put(saved.notification().id(), saved));
    }
    return entries.values();
  }

  private static boolean isComplete(OutboxEntry.Saved saved) {
    Notification about = saved.notification();
    return Stream.of(about, saved.risenAt(), saved.waitingSince(), saved.lastSent(), saved.owed())
            .allMatch(Objects::nonNull)
        && Stream.of(about.id(), about.level(), about.time()).allMatch(Objects::nonNull);
  }

  private <T> Optional<T> parse(List<String> lines, int index, Class<T> type) {
    try {
      return Optional.ofNullable(Json.read(lines.get(index), type));
    } catch (InputException damaged) {
      LOG.warn("{}:{}: skipped a line that is damaged or was cut short", file, index + 1);
      return Optional.empty();
    }
  }

  boolean needsRewrite() {
    return !appendable || appended > Math.max(REWRITE_AFTER_BYTES, rewritten);
  }

  /** Takes every entry if it {@link #needsRewrite}, and else those that have changed. */
  void write(List<OutboxEntry.Saved> entries) throws IOException {
    boolean anew = needsRewrite();
    StringBuilder text = new StringBuilder(anew ? Json.write(new Header(FORMAT)) + "\n" : "");
    entries.forEach(saved -> text.append(Json.write(saved)).append('\n'));
    byte[] bytes = text.toString().getBytes(UTF_8);
    appendable = false;
    if (anew) {
      DurableFiles.replace(file, bytes);
      rewritten = bytes.length;
      appended = 0;
    } else {
      Files.write(file, bytes, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
      appended += bytes.length;
    }
    appendable = true;
  }
}
