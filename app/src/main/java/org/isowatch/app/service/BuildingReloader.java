package org.isowatch.app.service;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.dashboard.web.Dashboard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at the building files every second, and puts their changes into force. */
final class BuildingReloader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BuildingReloader.class);

  private final BuildingSources sources;
  private final ServiceContext context;
  private final @Nullable Dashboard dashboard;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "isowatch-reload"));
  private boolean pending = true;

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  BuildingReloader(BuildingSources sources, ServiceContext context, @Nullable Dashboard dashboard) {
    this.dashboard = dashboard;
    this.sources = sources;
    this.context = context;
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
    List<String> before = context.buildings().ids();
    List<String> after = files.stream().map(file -> file.building().id()).toList();
    if (!before.containsAll(after)) {
      context.cluster().createTopics(after);
    }
    before.stream()
        .filter(id -> !after.contains(id))
        .forEach(
            id -> LOG.warn("Building {} has no file any more, and is no longer monitored", id));
    context.buildings().replace(files);
    if (dashboard != null) {
      dashboard.showBuildings(context.buildings().all(), sources.notices());
    }
  }

  @Override
  public void close() throws InterruptedException {
    timer.shutdownNow();
    timer.awaitTermination(5, TimeUnit.SECONDS);
  }
}
