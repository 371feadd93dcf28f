package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.waveform.SeedId;

/**
 * The SEED name under which each of a building's channels is archived. A channel that has none gets
 * one in the unregistered network XX, and {@code channels.tsv} keeps the pairs.
 */
final class ChannelCodes {
  private final Path file;
  private final Map<String, SeedId> codes = new LinkedHashMap<>();

  private ChannelCodes(Path file) {
    this.file = file;
  }

  static ChannelCodes in(Path folder) throws IOException {
    ChannelCodes table = new ChannelCodes(folder.resolve("channels.tsv"));
    for (String line :
        Files.exists(table.file) ? Files.readAllLines(table.file) : List.<String>of()) {
      String[] cells = line.split("\t", 2);
      SeedId id =
          SeedId.parse(cells[0])
              .filter(each -> cells.length == 2)
              .orElseThrow(() -> new IOException(table.file + ": damaged line '" + line + "'"));
      table.codes.put(cells[1], id);
    }
    return table;
  }

  Map<String, SeedId> all() {
    return Collections.unmodifiableMap(codes);
  }

  /** Gives a name to each of the channels that has none. */
  void assign(List<String> channels) throws IOException {
    if (codes.keySet().containsAll(channels)) {
      return;
    }
    Map<String, SeedId> more = new LinkedHashMap<>(codes);
    for (String channel : channels) {
      if (!more.containsKey(channel)) {
        more.put(channel, SeedId.assign(channel, more.values()));
      }
    }
    StringBuilder text = new StringBuilder();
    more.forEach((name, code) -> text.append(code).append('\t').append(name).append('\n'));
    DurableFiles.replace(file, text.toString().getBytes(UTF_8));
    codes.putAll(more);
  }
}
