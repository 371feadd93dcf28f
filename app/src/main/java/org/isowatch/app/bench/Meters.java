package org.isowatch.app.bench;

import java.util.stream.Stream;

/** One answer of {@code /metrics}. */
record Meters(String text) {

  /** By both the monitor and the archive. */
  long framesProcessed() {
    return (long)
        Math.min(
            largest("isowatch_records_total", "monitor"),
            largest("isowatch_records_total", "archive"));
  }

  /** Seconds, for the slowest of some roles. */
  double lagOf(String... roles) {
    return Stream.of(roles)
        .mapToDouble(role -> largest("isowatch_lag_seconds", role))
        .max()
        .orElseThrow();
  }

  private double largest(String name, String role) {
    return text.lines()
        .filter(line -> line.startsWith(name + "{role=\"" + role + "\""))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .max()
        .orElse(Double.NaN);
  }
}
