package org.isowatch.app.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes events of the earthquakes that the live path never saw. */
final class LateEvents {
  private static final Logger LOG = LoggerFactory.getLogger(LateEvents.class);

  private record Told(Event event, Instant time) {}

  private final Cluster cluster;
  private final Map<String, Told> told = new HashMap<>();
  private long nextOffset;

  LateEvents(Cluster cluster) {
    this.cluster = cluster;
  }

  /** The events to assess for a spell of backlog: new ones, and ended ones that it adds to. */
  synchronized List<Event> in(LateShaking spell, Evidence evidence) {
    List<Event> found;
    try {
      found =
          new ArchivedShaking(
                  evidence, evidence.building().file().building(), spell.simulated(), List.of())
              .eventsDuring(spell.from(), spell.to());
    } catch (KafkaException notThisBuildingsFault) {
      throw notThisBuildingsFault;
    } catch (RuntimeException failure) {
      // Trying again would meet the same data.
      LOG.error(
          "The backlog of {} at {} could not be searched", spell.building(), spell.from(), failure);
      return List.of();
    }
    nextOffset =
        cluster.readFrom(
            Topic.EVENTS,
            nextOffset,
            record ->
                EventNotice.in(record)
                    .ifPresent(
                        notice ->
                            told.put(
                                notice.event().id(),
                                new Told(
                                    notice.event(), Instant.ofEpochMilli(record.timestamp())))));
    Instant forgotten = Instant.now().minus(Topic.EVENTS.retention());
    told.values().removeIf(each -> each.time.isBefore(forgotten));
    List<Event> due = new ArrayList<>();
    for (Event event : found) {
      List<Event> same =
          told.values().stream()
              .map(Told::event)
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
}
