package org.isowatch.app.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.input.InputException;

/** Makes events of the earthquakes that the live path never saw. */
final class LateEvents {
  private final Cluster cluster;
  private final Map<String, Event> told = new HashMap<>();
  private long nextOffset;

  LateEvents(Cluster cluster) {
    this.cluster = cluster;
  }

  /** The events to assess for a spell of backlog: new ones, and ended ones that it adds to. */
  List<Event> in(LateShaking spell, ArchivedBuilding building) throws IOException {
    List<Event> found;
    try {
      found =
          new ArchivedShaking(
                  building.archive(), building.file().building(), spell.simulated(), List.of())
              .eventsDuring(spell.from(), spell.to());
    } catch (RuntimeException failure) {
      // Trying again would meet the same data, and hold up every other building's assessment.
      throw new InputException(
          "the backlog of "
              + spell.building()
              + " at "
              + spell.from()
              + " could not be searched: "
              + failure,
          failure);
    }
    nextOffset =
        cluster.readFrom(
            Topic.EVENTS,
            nextOffset,
            record ->
                EventNotice.in(record)
                    .ifPresent(notice -> told.put(notice.event().id(), notice.event())));
    List<Event> due = new ArrayList<>();
    for (Event event : found) {
      List<Event> same =
          told.values().stream()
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
