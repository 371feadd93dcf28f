package org.isowatch.app.assessment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.isowatch.analytics.revision.ArchivedShaking;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.app.archive.SampleReader;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes events of the earthquakes that the live path never saw. */
final class BacklogSearch {
  private static final Logger LOG = LoggerFactory.getLogger(BacklogSearch.class);

  private record Reported(Event event, Instant time) {}

  private final Cluster cluster;
  private final Map<String, Reported> reported = new HashMap<>();
  private long nextOffset;

  BacklogSearch(Cluster cluster) {
    this.cluster = cluster;
  }

  /** The events to assess for a spell of backlog: new ones, and ended ones that it adds to. */
  synchronized List<Event> eventsIn(LateShaking spell, SampleReader samples) {
    if (spell.requested()) {
      return List.of(RequestedEvent.of(spell, samples.building()));
    }
    List<Event> found;
    try {
      found =
          new ArchivedShaking(
                  samples::between,
                  samples.building().file().building(),
                  spell.simulated(),
                  List.of())
              .eventsDuring(spell.from(), spell.to());
    } catch (KafkaException notThisBuildingsFault) {
      throw notThisBuildingsFault;
    } catch (RuntimeException failure) {
      // Trying again would meet the same data.
      LOG.error(
          "The backlog of {} at {} could not be searched", spell.building(), spell.from(), failure);
      return List.of();
    }
    nextOffset = cluster.readFrom(Topic.EVENTS, nextOffset, this::remember);
    Instant forgotten = Instant.now().minus(Topic.EVENTS.retention());
    reported.values().removeIf(each -> each.time.isBefore(forgotten));
    List<Event> due = new ArrayList<>();
    for (Event event : found) {
      List<Event> same =
          reported.values().stream()
              .map(Reported::event)
              .filter(
                  other ->
                      other.building().equals(event.building())
                          && ArchivedShaking.overlaps(other, event.start(), event.asOf()))
              .toList();
      if (same.isEmpty()) {
        due.add(event.markedLate());
      }
      same.stream().filter(other -> other.end() != null).forEach(due::add);
    }
    return due;
  }

  private void remember(ConsumerRecord<byte[], byte[]> record) {
    Instant time = Instant.ofEpochMilli(record.timestamp());
    EventMessages.reportedIn(record)
        .map(ReportedEvent::event)
        .ifPresent(event -> reported.put(event.id(), new Reported(event, time)));
  }
}
