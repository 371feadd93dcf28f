package org.isowatch.app.snapshot;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A process's snapshots. Each is read on to its topic's end when it is asked for, and every hour.
 */
public final class Snapshots implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Snapshots.class);
  private static final Duration REFRESH_EVERY = Duration.ofHours(1);

  private final Cluster cluster;
  private final TopicSnapshot<Alert> alerts;
  private final TopicSnapshot<DutyOrder> orders;
  private final TopicSnapshot<AgeingSummary> ageing;
  private final TopicSnapshot<EventReport> events;

  /** Only this thread writes the files, so that no alert waits for the disk. */
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(
          work -> Priority.BACKGROUND.givenTo(new Thread(work, "isowatch-snapshots")));

  @SuppressWarnings("FutureReturnValueIgnored") // The task throws nothing.
  public Snapshots(Cluster cluster, Path folder) {
    InstantSource clock = InstantSource.system();
    this.cluster = cluster;
    alerts = new TopicSnapshot<>(cluster, Topic.ALERTS, new AlertCompaction(clock), folder);
    orders =
        new TopicSnapshot<>(
            cluster, Topic.ORDERS, new OrderCompaction(() -> idsOf(alerts()), clock), folder);
    ageing = new TopicSnapshot<>(cluster, Topic.AGEING, Snapshots::latestOfEachBuilding, folder);
    events =
        new TopicSnapshot<>(
            cluster,
            Topic.EVENTS,
            EventReport.class,
            EventReport::in,
            EventReport::latestOf,
            folder);
    long seconds = REFRESH_EVERY.toSeconds();
    writer.scheduleWithFixedDelay(this::refresh, seconds, seconds, TimeUnit.SECONDS);
  }

  /** The latest update of each alert that is open or recent. */
  public Snapshot<Alert> alerts() {
    return catchUp(alerts);
  }

  /**
   * The same, and the latest update of each alert that a reader believes to be open. One that ended
   * while the reader was long away is looked up on the topic.
   */
  public Snapshot<Alert> alertsFollowing(List<Alert> believedOpen) {
    Snapshot<Alert> current = alerts();
    Set<String> kept = idsOf(current);
    Map<String, Alert> missing = new LinkedHashMap<>();
    believedOpen.stream()
        .filter(alert -> !kept.contains(alert.id()))
        .forEach(alert -> missing.put(alert.id(), alert));
    List<Alert> updates = new ArrayList<>();
    missing.values().stream()
        .map(Alert::updatedAt)
        .min(Comparator.naturalOrder())
        .ifPresent(
            since ->
                cluster.readSince(
                    Topic.ALERTS,
                    // The broker's clock may be behind that of the rules.
                    since.minus(Duration.ofDays(1)),
                    record -> {
                      Alert update = Topic.ALERTS.read(record);
                      if (missing.containsKey(update.id())) {
                        updates.add(update);
                      }
                    }));
    updates.addAll(current.messages());
    return new Snapshot<>(AlertCompaction.latestOf(updates), current.nextOffset());
  }

  /** The acknowledgements of those alerts, and the other orders that are not long over. */
  public Snapshot<DutyOrder> orders() {
    return catchUp(orders);
  }

  /** The latest summary of each building. */
  public Snapshot<AgeingSummary> ageing() {
    return catchUp(ageing);
  }

  /** Each building's latest events, as they were reported from a time on; the oldest first. */
  public List<ReportedEvent> eventsReportedSince(Instant time) {
    // A monitor that takes a building over in mid-earthquake must not wait for an hour's records.
    if (time.isAfter(Instant.now().minus(REFRESH_EVERY))) {
      List<ReportedEvent> recent = new ArrayList<>();
      EventMessages.readSince(cluster, time, recent::add);
      return recent;
    }
    return catchUp(events).messages().stream()
        .filter(report -> !report.time().isBefore(time.truncatedTo(ChronoUnit.MILLIS)))
        .map(EventReport::reported)
        .toList();
  }

  /** How many records have been read from the topics. */
  public long recordsRead() {
    return all().stream().mapToLong(TopicSnapshot::recordsRead).sum();
  }

  private <T> Snapshot<T> catchUp(TopicSnapshot<T> topic) {
    Snapshot<T> snapshot = topic.catchUp();
    writer.execute(topic::save);
    return snapshot;
  }

  private void refresh() {
    try {
      all().stream().filter(TopicSnapshot::isUsed).forEach(this::catchUp);
    } catch (RuntimeException failure) {
      LOG.warn("The snapshots will be brought up to date later: {}", failure.toString());
    }
  }

  private List<TopicSnapshot<?>> all() {
    return List.of(alerts, orders, ageing, events);
  }

  private static Set<String> idsOf(Snapshot<Alert> alerts) {
    return alerts.messages().stream().map(Alert::id).collect(Collectors.toSet());
  }

  private static List<AgeingSummary> latestOfEachBuilding(List<AgeingSummary> summaries) {
    Map<String, AgeingSummary> latest = new LinkedHashMap<>();
    for (AgeingSummary summary : summaries) {
      latest.remove(summary.building());
      latest.put(summary.building(), summary);
    }
    return List.copyOf(latest.values());
  }

  /** Lets the files that are due be written. */
  @Override
  public void close() throws InterruptedException {
    writer.shutdown();
    if (!writer.awaitTermination(5, TimeUnit.SECONDS)) {
      writer.shutdownNow();
    }
  }
}
