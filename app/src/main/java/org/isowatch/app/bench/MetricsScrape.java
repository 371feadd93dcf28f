package org.isowatch.app.bench;

import java.util.stream.Stream;

/** One answer of {@code /metrics}. */
record MetricsScrape(String text) {

  /** By both the monitor and the archive. */
  long framesProcessed() {
    return (long)
        Math.min(
            largest("isowatch_records_total", "monitor"),
            largest("isowatch_records_total", "archive"));
  }

  /** Seconds, for the slowest of some handlers. */
  double lagOf(String... handlers) {
    return Stream.of(handlers)
        .mapToDouble(handler -> largest("isowatch_lag_seconds", handler))
        .max()
        .orElseThrow();
  }

  private double largest(String name, String handler) {
    return text.lines()
        .filter(line -> line.startsWith(name + "{role=\"" + handler + "\""))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .max()
        .orElse(Double.NaN);
  }
}
