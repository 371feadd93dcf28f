package org.isowatch.app.service;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Worker;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.storage.files.DataFolder;
import org.jspecify.annotations.Nullable;

/**
 * What a part of the service is given to set itself up.
 *
 * @param dashboard null in a process without that duty
 * @param problems what keeps the service from working; empty when all is well
 */
record Plant(
    Set<Service.Duty> duties,
    ServiceConfig config,
    DataFolder folder,
    Cluster cluster,
    Roster roster,
    @Nullable Dashboard dashboard,
    MeterRegistry metrics,
    Supplier<List<String>> problems,
    Consumer<Worker> hired,
    Consumer<AutoCloseable> owned) {

  /** Workers start once all are hired, and stop in the opposite order. */
  void hire(String name, List<String> topics, Supplier<Role> roles) {
    hired.accept(new Worker(name, folder.id(), cluster, topics, roles, metrics));
  }

  /** For a role that reads every building's frames. */
  void hireForFrames(String name, Supplier<Role> roles) {
    hired.accept(Worker.following(name, folder.id(), cluster, roster::frameTopics, roles, metrics));
  }
}
