package org.isowatch.app.snapshot;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;

/**
 * A message on the events topic that has no assessment.
 *
 * @param time on the broker's clock
 */
record EventReport(ReportedEvent reported, Instant time) {
  /** Of each building. The archive matches late data against no more. */
  private static final int MOST_EVENTS = 500;

  /** A broker deletes whole segments, which span up to a week. */
  private static final Duration KEPT = Topic.EVENTS.retention().plusDays(7);

  static Optional<EventReport> in(ConsumerRecord<byte[], byte[]> record) {
    return EventMessages.reportedIn(record)
        .map(reported -> new EventReport(reported, Instant.ofEpochMilli(record.timestamp())));
  }

  /** Every report of each building's latest events. */
  static List<EventReport> latestOf(List<EventReport> reports) {
    Map<String, Set<String>> eventsOfBuilding = new HashMap<>();
    List<EventReport> kept = new ArrayList<>();
    for (int index = reports.size() - 1; index >= 0; index--) {
      EventReport report = reports.get(index);
      Event event = report.reported.event();
      Set<String> events =
          eventsOfBuilding.computeIfAbsent(event.building(), id -> new HashSet<>());
      if (events.size() < MOST_EVENTS) {
        events.add(event.id());
      }
      if (events.contains(event.id())
          && report.time.plus(KEPT).isAfter(reports.get(reports.size() - 1).time)) {
        kept.add(report);
      }
    }
    Collections.reverse(kept);
    return kept;
  }
}
