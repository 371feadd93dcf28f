package org.isowatch.app.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.isowatch.dashboard.web.Dashboard;

/** What the service says about itself: its problems and its meters. */
final class Vitals implements Dashboard.Vitals {
  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final List<Supplier<Optional<String>>> witnesses = new CopyOnWriteArrayList<>();
  private volatile boolean running;

  MeterRegistry meters() {
    return meters;
  }

  void measureProcess() {
    new JvmMemoryMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
    meters.gauge("isowatch.problems", this, vitals -> vitals.problems().size());
  }

  /** Adds a part that may have a problem. */
  void ask(Supplier<Optional<String>> witness) {
    witnesses.add(witness);
  }

  void setRunning(boolean running) {
    this.running = running;
  }

  boolean isRunning() {
    return running;
  }

  @Override
  public List<String> problems() {
    return running
        ? witnesses.stream().flatMap(witness -> witness.get().stream()).distinct().toList()
        : List.of("starting or stopping");
  }

  @Override
  public String metrics() {
    return meters.scrape();
  }
}
