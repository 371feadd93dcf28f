package org.isowatch.dashboard.fleet;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.dashboard.access.Principal;
import org.jspecify.annotations.Nullable;

/** The last report of each delivering process on its delivery channels. */
public final class DeliveryReports {
  /** One that is silent for this long while another speaks has been retired. */
  private static final Duration RETIRED = Duration.ofDays(1);

  private final Map<String, ChannelReport> bySource = new TreeMap<>();

  /** It is as of the oldest report, so that no process can be down unnoticed. */
  public record View(
      List<ChannelReport.State> channels,
      List<ChannelReport.Addressee> recipients,
      @Nullable Instant asOf) {}

  /** A report without delivery channels says that its process does not deliver. */
  public synchronized void update(ChannelReport report) {
    bySource.remove(report.source());
    if (!report.channels().isEmpty()) {
      bySource.values().removeIf(other -> other.asOf().plus(RETIRED).isBefore(report.asOf()));
      bySource.put(report.source(), report);
    }
  }

  public synchronized View viewFor(Principal caller) {
    Collection<ChannelReport> shown = caller.seesAll() ? bySource.values() : List.of();
    return new View(
        shown.stream().flatMap(report -> report.channels().stream()).toList(),
        shown.stream().flatMap(report -> report.recipients().stream()).distinct().toList(),
        bySource.values().stream().map(ChannelReport::asOf).min(Instant::compareTo).orElse(null));
  }
}
