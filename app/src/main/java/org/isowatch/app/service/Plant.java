package org.isowatch.app.service;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Post;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.Worker;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.storage.files.DataFolder;
import org.jspecify.annotations.Nullable;

/**
 * What a part of the service is given to set itself up.
 *
 * @param dashboard null in a process without that duty
 */
record Plant(
    Set<Service.Duty> duties,
    ServiceConfig config,
    DataFolder folder,
    Cluster cluster,
    Roster roster,
    @Nullable Dashboard dashboard,
    Vitals vitals,
    Consumer<Worker> hired,
    Consumer<AutoCloseable> owned) {

  /** Workers start once all are hired, and stop in the opposite order. */
  void hire(String name, List<Topic<?>> topics, Supplier<Role> roles) {
    List<String> names = topics.stream().map(Topic::name).toList();
    hire(new Post(name, 0, folder.progressId(), false, () -> names), roles);
  }

  void hire(Post post, Supplier<Role> roles) {
    Worker worker = new Worker(post, cluster, roles, vitals.meters());
    vitals.ask(worker::problem);
    hired.accept(worker);
  }
}
