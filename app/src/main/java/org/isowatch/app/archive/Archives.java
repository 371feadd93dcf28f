package org.isowatch.app.archive;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.FrameTopic;

/** Each building's archive, shared by the handler that writes them and the one that reads them. */
public final class Archives {
  private final BuildingRegistry buildings;
  private final Path root;
  private final Map<String, BuildingArchive> byTopic = new ConcurrentHashMap<>();
  private final Runnable follow;

  public Archives(BuildingRegistry buildings, Path root) {
    this.buildings = buildings;
    this.root = root;
    this.follow = buildings.follower(files -> files.forEach(this::put));
  }

  private void put(BuildingFile file) {
    byTopic
        .computeIfAbsent(
            FrameTopic.of(file.building().id()), topic -> new BuildingArchive(file, root))
        .describe(file);
  }

  /** Also of a building that has been removed, whose last frames may still be in hand. */
  synchronized BuildingArchive ofTopic(String topic) {
    follow.run();
    return requireNonNull(byTopic.get(topic));
  }

  public Optional<BuildingArchive> of(String building) {
    return buildings.frameTopics().contains(FrameTopic.of(building))
        ? Optional.of(ofTopic(FrameTopic.of(building)))
        : Optional.empty();
  }

  public Optional<String> problem() {
    List<String> failures =
        byTopic.values().stream()
            .flatMap(building -> building.failure().stream())
            .sorted()
            .toList();
    return failures.stream()
        .findFirst()
        .map(
            first ->
                "archive: frames wait on their topic, as "
                    + (failures.size() == 1 ? "one building" : failures.size() + " buildings")
                    + " cannot be written: "
                    + first);
  }

  /** How many files have been found damaged since the start. */
  public int damagedFiles() {
    return byTopic.values().stream().mapToInt(building -> building.archive().damagedFiles()).sum();
  }
}
