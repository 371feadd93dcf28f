package org.isowatch.ingest.agent;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.inventory.Inventory;
import org.isowatch.ingest.source.Endpoint;
import org.isowatch.ingest.source.Setting;
import org.isowatch.ingest.source.Source;
import org.isowatch.ingest.spool.Spool;
import org.jspecify.annotations.Nullable;

/**
 * The YAML file that configures an agent.
 *
 * @param spoolLimit bytes
 */
record AgentFile(
    String name,
    Building building,
    @Nullable Inventory inventory,
    String broker,
    ClientProperties properties,
    Path spool,
    long spoolLimit,
    List<Source> sources) {
  private static final Pattern SAFE_NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");
  private static final int KAFKA_PORT = 9092;

  static AgentFile read(Path file, Map<String, String> environment) {
    return parse(file, InputFiles.text(file), environment);
  }

  static AgentFile parse(Path file, String text, Map<String, String> environment) {

    String adviceIfEmpty = "It needs 'name', 'building', 'kafka', 'spool' and 'sources'.";
    YamlMapping keys =
        YamlValue.parse(file.toString(), text, adviceIfEmpty)
            .mapping("name", "building", "inventory", "kafka", "spool", "sources");
    String name = name(keys.get("name"));
    Building building = BuildingFile.read(existing(keys.get("building"))).building();
    Inventory inventory =
        keys.find("inventory").map(AgentFile::existing).map(Inventory::read).orElse(null);
    if (inventory != null) {
      inventory.requireAgreement(building);
    }
    YamlMapping kafka = keys.get("kafka").mapping("brokers", "properties");
    String broker =
        Setting.oneOrMore(kafka.get("brokers")).stream()
            .map(value -> Endpoint.of(value, KAFKA_PORT).toString())
            .collect(Collectors.joining(","));
    YamlMapping spool = keys.get("spool").mapping("folder", "size");
    return new AgentFile(
        name,
        building,
        inventory,
        broker,
        kafka.getOr(
            "properties", value -> ClientProperties.read(existing(value)), ClientProperties.NONE),
        Setting.path(spool.get("folder")),
        spoolLimit(spool.get("size")),
        new SourcesSection(name, building, inventory, environment).read(keys.get("sources")));
  }

  private static String name(YamlValue value) {
    if (!SAFE_NAME.matcher(value.text()).matches()) {
      throw value.mistake(
          "'name' may hold up to 63 small Latin letters, digits and hyphens, as in 'basement'.");
    }
    return value.text();
  }

  private static Path existing(YamlValue value) {
    Path path = Setting.path(value);
    if (!Files.isRegularFile(path)) {
      throw value.mistake("there is no file " + path + ". A path counts from this file's folder.");
    }
    return path;
  }

  private static long spoolLimit(YamlValue value) {
    long bytes = Setting.bytes(value);
    if (bytes < Spool.SMALLEST || bytes > Spool.LARGEST) {
      throw value.mistake("'size' is " + value.text() + ". It must lie between 1 MB and 32 GB.");
    }
    return bytes;
  }
}
