package org.isowatch.storage.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.waveform.SeedId;

/**
 * The SEED name under which each of a building's channels is archived. A channel that has none gets
 * one in the unregistered network XX, and {@code channels.tsv} keeps the pairs.
 */
record ChannelCodes(Path file, Map<String, SeedId> byChannel) {

  static ChannelCodes in(Path folder) throws IOException {
    Path file = folder.resolve("channels.tsv");
    Map<String, SeedId> codes = new LinkedHashMap<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      String[] cells = line.split("\t", 2);
      Optional<SeedId> id = SeedId.parse(cells[0]);
      if (id.isEmpty() || cells.length < 2) {
        throw new IOException(file + ": damaged line '" + line + "'");
      }
      codes.put(cells[1], id.get());
    }
    return new ChannelCodes(file, Collections.unmodifiableMap(codes));
  }

  /** These codes and one for each channel that has none yet. New ones are saved to the file. */
  ChannelCodes including(List<String> channels) throws IOException {
    if (byChannel.keySet().containsAll(channels)) {
      return this;
    }
    Map<String, SeedId> more = new LinkedHashMap<>(byChannel);
    for (String channel : channels) {
      if (!more.containsKey(channel)) {
        more.put(channel, SeedId.assign(channel, more.values()));
      }
    }
    StringBuilder text = new StringBuilder();
    more.forEach((name, code) -> text.append(code).append('\t').append(name).append('\n'));
    DurableFiles.replace(file, text.toString());
    return new ChannelCodes(file, Collections.unmodifiableMap(more));
  }
}
