package org.isowatch.app.history;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.isowatch.alerts.rules.AgeingAlerts;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.storage.catalogue.Catalogue;

/**
 * Turns this process's long-term record into messages. A process that sends alerts raises the
 * ageing alerts from its own record, so they go on without a dashboard. A dashboard that runs apart
 * sends it a summary instead, since only the dashboard hears of inspections.
 */
final class AgeingReview {
  private final Catalogue catalogue;
  private final boolean sendsAlerts;
  private final boolean hasDashboard;
  private final AgeingAlerts alerts = new AgeingAlerts();
  private List<String> inForce = List.of();

  /** The last summary of each building that went from the dashboard to the alerts' process. */
  private final Map<String, AgeingSummary> shared = new HashMap<>();

  AgeingReview(Catalogue catalogue, boolean sendsAlerts, boolean hasDashboard) {
    this.catalogue = catalogue;
    this.sendsAlerts = sendsAlerts;
    this.hasDashboard = hasDashboard;
  }

  /** A dashboard in the same process puts the events and inspections into the catalogue itself. */
  static List<Topic<?>> topics(boolean hasDashboard) {
    return hasDashboard
        ? List.of(Topic.OBSERVATIONS)
        : List.of(Topic.OBSERVATIONS, Topic.EVENTS, Topic.AGEING);
  }

  void resume(Snapshots snapshots) {
    if (sendsAlerts) {
      // After a move to another cluster, the alerts are only in the catalogue.
      catalogue.alerts().ageing().forEach(alerts::restore);
      snapshots.alerts().messages().forEach(alerts::restore);
    }
    if (!hasDashboard) {
      snapshots.ageing().messages().forEach(this::accept);
    }
  }

  /** Stores an event or a dashboard's summary, and returns the building that it is about. */
  String accept(ConsumerRecord<byte[], byte[]> record) {
    if (Topic.EVENTS.holds(record)) {
      Event event = Topic.EVENTS.read(record);
      catalogue.events().save(event, Instant.ofEpochMilli(record.timestamp()));
      return event.building();
    }
    return accept(Topic.AGEING.read(record));
  }

  private String accept(AgeingSummary summary) {
    catalogue.history().addMissing(summary);
    shared.put(summary.building(), summary);
    return summary.building();
  }

  /**
   * Takes the buildings in force, and closes the alerts of those that have gone since last time.
   */
  List<ProducerRecord<byte[], byte[]>> follow(List<String> buildings, Instant now) {
    List<String> gone = inForce.stream().filter(id -> !buildings.contains(id)).toList();
    inForce = buildings;
    return gone.stream()
        .flatMap(id -> alerts.closeAll(id, now).stream())
        .map(alert -> Topic.ALERTS.recordOf(alert.building(), alert))
        .toList();
  }

  List<ProducerRecord<byte[], byte[]>> review(Building building, Instant now) {
    String id = building.id();
    AgeingSummary own = catalogue.history().summary(building);
    if (!sendsAlerts) {
      AgeingSummary sent = own.forOtherProcesses();
      return sent.equals(shared.put(id, sent))
          ? List.of()
          : List.of(Topic.AGEING.recordOf(id, sent));
    }
    AgeingSummary all = own.completedBy(shared.getOrDefault(id, own));
    // Until a dashboard has been heard, an open alert may rest on years that only it has.
    boolean whole = hasDashboard || shared.containsKey(id);
    return alerts.review(building, all, whole, now).stream()
        .map(alert -> Topic.ALERTS.recordOf(id, alert))
        .toList();
  }
}
