package org.isowatch.app.runtime;

import java.util.List;
import java.util.function.Supplier;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Handler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.Worker;
import org.isowatch.app.kafka.WorkerSpec;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.storage.files.DataFolder;

/**
 * What each part of a running process is given.
 *
 * @param closer closes the parts in the opposite order to that of their adding
 * @param workers started together, once all are added
 */
public record ServiceContext(
    DataFolder folder,
    Cluster cluster,
    Snapshots snapshots,
    BuildingRegistry buildings,
    LiveActivity live,
    ServiceHealth health,
    Closer closer,
    List<Worker> workers) {

  public void addWorker(String name, List<Topic<?>> topics, Supplier<Handler> handlers) {
    List<String> names = topics.stream().map(Topic::name).toList();
    addWorker(WorkerSpec.of(name, folder.progressId(), () -> names), handlers);
  }

  public void addWorker(WorkerSpec spec, Supplier<Handler> handlers) {
    Worker worker = closer.add(new Worker(spec, cluster, handlers, health.meters()));
    health.addCheck(worker::problem);
    workers.add(worker);
  }
}
