package org.isowatch.app.service;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.isowatch.core.building.file.BuildingFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at the building files every second, and puts their changes into force. */
final class Reloader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Reloader.class);

  private final BuildingSources sources;
  private final Plant plant;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "isowatch-reload"));
  private boolean pending = true;

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  Reloader(BuildingSources sources, Plant plant) {
    this.sources = sources;
    this.plant = plant;
    sources.keepCopies();
    timer.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.SECONDS);
  }

  private void look() {
    try {
      pending |= sources.refresh();
      if (pending) {
        apply(sources.files());
        pending = false;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException failure) {
      LOG.error("The building files could not be put into force, and will be tried again", failure);
    }
  }

  private void apply(List<BuildingFile> files) throws InterruptedException {
    List<String> before = plant.roster().ids();
    List<String> after = files.stream().map(file -> file.building().id()).toList();
    if (!before.containsAll(after)) {
      plant.cluster().createTopics(after);
    }
    before.stream()
        .filter(id -> !after.contains(id))
        .forEach(
            id -> LOG.warn("Building {} has no file any more, and is no longer monitored", id));
    plant.roster().replace(files);
    if (plant.dashboard() != null) {
      plant.dashboard().showBuildings(plant.roster().buildings(), sources.notices());
    }
  }

  @Override
  public void close() throws InterruptedException {
    timer.shutdownNow();
    timer.awaitTermination(5, TimeUnit.SECONDS);
  }
}
