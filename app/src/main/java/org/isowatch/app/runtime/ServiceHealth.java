package org.isowatch.app.runtime;

import io.micrometer.core.instrument.Gauge;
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
public final class ServiceHealth implements Dashboard.Vitals {
  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final List<Supplier<Optional<String>>> checks = new CopyOnWriteArrayList<>();
  private volatile boolean running;

  public MeterRegistry meters() {
    return meters;
  }

  public void gauge(String name, Supplier<Number> value) {
    Gauge.builder(name, value).register(meters);
  }

  public void measureProcess() {
    new JvmMemoryMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
    gauge("isowatch.problems", () -> problems().size());
  }

  /** Adds a part that may have a problem. */
  public void addCheck(Supplier<Optional<String>> check) {
    checks.add(check);
  }

  public void setRunning(boolean running) {
    this.running = running;
  }

  public boolean isRunning() {
    return running;
  }

  @Override
  public List<String> problems() {
    return running
        ? checks.stream().flatMap(check -> check.get().stream()).distinct().toList()
        : List.of("starting or stopping");
  }

  @Override
  public String metrics() {
    return meters.scrape();
  }
}
