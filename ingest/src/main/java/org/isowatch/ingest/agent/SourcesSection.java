package org.isowatch.ingest.agent;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.Limits;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.file.ReadOptions;
import org.isowatch.ingest.file.RecordFiles;
import org.isowatch.ingest.inventory.Inventory;
import org.isowatch.ingest.seedlink.SeedLinkSource;
import org.isowatch.ingest.source.FolderSource;
import org.isowatch.ingest.source.MqttSource;
import org.isowatch.ingest.source.Setting;
import org.isowatch.ingest.source.ShakeSource;
import org.isowatch.ingest.source.Source;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** The {@code sources} of an agent file. An entry's kind is the key that says where it is. */
record SourcesSection(
    String agent,
    Building building,
    @Nullable Inventory inventory,
    Map<String, String> environment) {
  /** Each has a thread, and a SeedLink station two. */
  private static final int MOST_SOURCES = 64;

  /** Each kind's keys, of which the first names it. */
  private static final List<List<String>> KINDS =
      List.of(SeedLinkSource.KEYS, ShakeSource.KEYS, MqttSource.KEYS, FolderSource.KEYS);

  List<Source> read(YamlValue list) {
    if (list.node() instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
      throw list.mistake(
          "'sources' is empty. Give at least one of 'seedlink', 'shake', 'mqtt' and 'folder'.");
    }
    Map<String, Source> sources = new LinkedHashMap<>();
    for (YamlValue entry : Setting.oneOrMore(list)) {
      for (Source source : sourcesOf(entry)) {
        if (sources.put(source.name(), source) != null) {
          throw entry.mistake(source.name() + " is listed twice. Make it one entry.");
        }
      }
      if (sources.values().stream().filter(source -> !source.isAuxiliary()).count()
          > MOST_SOURCES) {
        throw entry.mistake(
            "more than the limit of %s sources. Share them among several agents."
                .formatted(MOST_SOURCES));
      }
    }
    return List.copyOf(sources.values());
  }

  private List<Source> sourcesOf(YamlValue entry) {
    YamlMapping keys = entry.mapping(KINDS.stream().flatMap(List::stream).toArray(String[]::new));
    List<String> own =
        KINDS.stream().filter(kind -> keys.has(kind.get(0))).findFirst().orElse(List.of());
    if (own.isEmpty()) {
      throw entry.mistake("a source needs one of 'seedlink', 'shake', 'mqtt' and 'folder'.");
    }
    keys.refuse(
        "to a '" + own.get(0) + "' source",
        keys.values().keySet().stream().filter(key -> !own.contains(key)).toArray(String[]::new));
    return switch (own.get(0)) {
      case "seedlink" -> SeedLinkSource.of(keys);
      case "shake" -> List.of(ShakeSource.of(keys));
      case "mqtt" ->
          List.of(MqttSource.of(keys, "isowatch-" + building.id() + "-" + agent, environment));
      default -> List.of(FolderSource.of(keys, this::readFile));
    };
  }

  private Recording readFile(Path file) {
    // The readers load a file before they weigh it, and live data needs its share of the heap.
    if (file.toFile().length() > Limits.memory() / 3) {
      throw Limits.outOfMemory(file.toString());
    }
    ReadOptions options = new ReadOptions(null, null, building.timezone(), inventory);
    // A recorder's files often hold channels that are no sensor, so that is not worth a note.
    return RecordFiles.readFor(building, List.of(file), options, leftOut -> {});
  }
}
