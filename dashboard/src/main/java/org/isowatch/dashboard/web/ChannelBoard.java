package org.isowatch.dashboard.web;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isowatch.core.duty.ChannelReport;
import org.jspecify.annotations.Nullable;

/** The last report of each delivering process. */
final class ChannelBoard {
  /** One that is silent for this long while another speaks has been retired. */
  private static final Duration RETIRED = Duration.ofDays(1);

  private final Map<String, ChannelReport> bySource = new TreeMap<>();

  /** It is as of the oldest report, so that no process can be down unnoticed. */
  record View(
      List<ChannelReport.State> channels,
      List<ChannelReport.Addressee> recipients,
      @Nullable Instant asOf) {}

  /** A report without channels says that its process does not deliver. */
  synchronized void update(ChannelReport report) {
    bySource.remove(report.source());
    if (!report.channels().isEmpty()) {
      bySource.values().removeIf(other -> other.asOf().plus(RETIRED).isBefore(report.asOf()));
      bySource.put(report.source(), report);
    }
  }

  synchronized View viewFor(Caller caller) {
    Collection<ChannelReport> shown = caller.seesAll() ? bySource.values() : List.of();
    return new View(
        shown.stream().flatMap(report -> report.channels().stream()).toList(),
        shown.stream().flatMap(report -> report.recipients().stream()).distinct().toList(),
        bySource.values().stream().map(ChannelReport::asOf).min(Instant::compareTo).orElse(null));
  }
}
