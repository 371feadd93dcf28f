package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.FrameTopic;

/**
 * The buildings in force, which may change while the service runs. Safe for use by several threads.
 */
final class Roster {
  private volatile List<BuildingFile> files = List.of();
  private volatile List<String> frameTopics = List.of();

  Roster(List<BuildingFile> files) {
    replace(files);
  }

  /** The very same list until there is a change, so that a role can tell one cheaply. */
  List<BuildingFile> files() {
    return files;
  }

  List<Building> buildings() {
    return files.stream().map(BuildingFile::building).toList();
  }

  List<String> ids() {
    return files.stream().map(file -> file.building().id()).toList();
  }

  List<String> frameTopics() {
    return frameTopics;
  }

  /**
   * The topics of one of several threads. A building stays with its thread as others come and go.
   */
  Supplier<List<String>> shareOfFrameTopics(int seat, int seats) {
    AtomicReference<List<String>> share = new AtomicReference<>(List.of());
    Runnable follow =
        follower(
            changed ->
                share.set(
                    changed.stream()
                        .map(file -> FrameTopic.of(file.building().id()))
                        .filter(topic -> Math.floorMod(topic.hashCode(), seats) == seat)
                        .toList()));
    return () -> {
      follow.run();
      return requireNonNull(share.get());
    };
  }

  void replace(List<BuildingFile> changed) {
    files = List.copyOf(changed);
    frameTopics = ids().stream().sorted().map(FrameTopic::of).toList();
  }

  /**
   * Runs the action with the files, at once and then at each call after which they have changed.
   */
  Runnable follower(Consumer<List<BuildingFile>> action) {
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
