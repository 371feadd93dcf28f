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
 * The outbox on disk: a line with the format, then a line of JSON for each change of a dossier. The
 * last line about a dossier counts.
 */
final class OutboxFile {
  private static final Logger LOG = LoggerFactory.getLogger(OutboxFile.class);
  private static final int FORMAT = 1;

  /** The file is written anew once it has grown by this much, and to more than twice its size. */
  private static final long SLACK = 4 << 20;

  private record Header(int format) {}

  private final Path file;
  private long rewritten;
  private long appended;

  /** Not until the first rewrite, nor after a failure, can a line be added safely. */
  private boolean whole;

  OutboxFile(Path file) {
    this.file = file;
  }

  /** A damaged line is skipped: at worst a message is then sent again. */
  Collection<Dossier.Saved> read() {
    Map<String, Dossier.Saved> dossiers = new LinkedHashMap<>();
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
      parse(lines, index, Dossier.Saved.class)
          .filter(OutboxFile::isComplete)
          .ifPresent(saved -> dossiers.put(saved.notice().id(), saved));
    }
    return dossiers.values();
  }

  private static boolean isComplete(Dossier.Saved saved) {
    return Stream.of(
                saved.notice(), saved.risenAt(), saved.waitingSince(), saved.told(), saved.owed())
            .allMatch(Objects::nonNull)
        && Stream.of(saved.notice().id(), saved.notice().level(), saved.notice().time())
            .allMatch(Objects::nonNull);
  }

  private <T> Optional<T> parse(List<String> lines, int index, Class<T> type) {
    try {
      return Optional.ofNullable(Json.read(lines.get(index), type));
    } catch (InputException damaged) {
      LOG.warn("{}:{}: skipped a line that is damaged or was cut short", file, index + 1);
      return Optional.empty();
    }
  }

  boolean wantsEverything() {
    return !whole || appended > Math.max(SLACK, rewritten);
  }

  /** Takes every dossier if it {@link #wantsEverything}, and else those that have changed. */
  void write(List<Dossier.Saved> dossiers) throws IOException {
    boolean anew = wantsEverything();
    StringBuilder text = new StringBuilder(anew ? Json.write(new Header(FORMAT)) + "\n" : "");
    dossiers.forEach(saved -> text.append(Json.write(saved)).append('\n'));
    byte[] bytes = text.toString().getBytes(UTF_8);
    whole = false;
    if (anew) {
      DurableFiles.replace(file, bytes);
      rewritten = bytes.length;
      appended = 0;
    } else {
      Files.write(file, bytes, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
      appended += bytes.length;
    }
    whole = true;
  }
}
