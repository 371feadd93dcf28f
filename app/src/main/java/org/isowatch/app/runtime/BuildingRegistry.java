package org.isowatch.app.runtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.FrameTopic;

/**
 * The buildings in force, which may change while the service runs. Safe for use by several threads.
 */
public final class BuildingRegistry {
  private volatile List<BuildingFile> files = List.of();
  private volatile Map<String, Building> byId = Map.of();
  private volatile List<String> frameTopics = List.of();

  public BuildingRegistry(List<BuildingFile> files) {
    replace(files);
  }

  /** The very same list until there is a change, so that a handler can tell one cheaply. */
  public List<BuildingFile> files() {
    return files;
  }

  public List<Building> all() {
    return files.stream().map(BuildingFile::building).toList();
  }

  public List<String> ids() {
    return files.stream().map(file -> file.building().id()).toList();
  }

  public Optional<Building> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  public Optional<BuildingFile> fileOf(String id) {
    return files.stream().filter(file -> file.building().id().equals(id)).findFirst();
  }

  public List<String> frameTopics() {
    return frameTopics;
  }

  /**
   * The topics of one of several threads. A building stays with its thread as others come and go.
   */
  public Supplier<List<String>> shareOfFrameTopics(int thread, int threads) {
    AtomicReference<List<String>> share = new AtomicReference<>(List.of());
    Runnable follow =
        follower(
            changed ->
                share.set(
                    changed.stream()
                        .map(file -> FrameTopic.of(file.building().id()))
                        .filter(topic -> Math.floorMod(topic.hashCode(), threads) == thread)
                        .toList()));
    return () -> {
      follow.run();
      return requireNonNull(share.get());
    };
  }

  public void replace(List<BuildingFile> changed) {
    byId =
        changed.stream()
            .map(BuildingFile::building)
            .collect(
                Collectors.toMap(Building::id, building -> building, (first, second) -> second));
    files = List.copyOf(changed);
    frameTopics = ids().stream().sorted().map(FrameTopic::of).toList();
  }

  /**
   * Runs the action with the files, at once and then at each call after which they have changed.
   */
  public Runnable follower(Consumer<List<BuildingFile>> action) {
    AtomicReference<List<BuildingFile>> seen = new AtomicReference<>();
    Runnable follow =
        () -> {
          List<BuildingFile> now = files;
          if (seen.getAndSet(now) != now) {
            action.accept(now);
          }
        };
    follow.run();
    return follow;
  }
}
