package org.isowatch.app.snapshot;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.isowatch.core.reading.Alert;

/**
 * Keeps the latest update of each alert that is open, however old, or that delivery or a rule may
 * yet refer to.
 */
record AlertCompaction(InstantSource clock) implements Compaction<Alert> {
  /** Delivery remembers the end of a fault for two days. */
  private static final Duration SENSOR = Duration.ofDays(3);

  /** Delivery remembers an alarm for 31 days, and the events topic can repeat an event for 30. */
  private static final Duration STRUCTURAL = Duration.ofDays(35);

  /** So many of a building's older real alerts stay, for an old event that is assessed again. */
  private static final int OLD_STRUCTURAL = 16;

  @Override
  public List<Alert> compact(List<Alert> updates) {
    List<Alert> newestFirst = latestOf(updates);
    Collections.reverse(newestFirst);
    // Ages count from the last update, so that neither a long stop nor a wrong clock forgets more.
    Instant present =
        Collections.min(
            List.of(
                clock.instant(),
                newestFirst.stream()
                    .map(Alert::updatedAt)
                    .max(Instant::compareTo)
                    .orElse(Instant.EPOCH)));
    Map<String, Integer> oldOfBuilding = new HashMap<>();
    List<Alert> kept = new ArrayList<>();
    for (Alert alert : newestFirst) {
      Duration age = Duration.between(alert.updatedAt(), present);
      boolean matters =
          alert.isOpen()
              || switch (alert.kind()) {
                case SENSOR -> age.compareTo(SENSOR) < 0;
                case STRUCTURAL ->
                    age.compareTo(STRUCTURAL) < 0
                        || (!alert.drill()
                            && oldOfBuilding.merge(alert.building(), 1, Integer::sum)
                                <= OLD_STRUCTURAL);
                // A finding can return under its id at any time, and must then be the next update.
                case AGEING -> true;
              };
      if (matters) {
        kept.add(alert);
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  /** The highest update of each alert, in the order in which those were sent. */
  static List<Alert> latestOf(List<Alert> updates) {
    Map<String, Alert> byId = new LinkedHashMap<>();
    for (Alert alert : updates) {
      Alert known = byId.get(alert.id());
      if (isComplete(alert) && (known == null || alert.update() > known.update())) {
        byId.remove(alert.id());
        byId.put(alert.id(), alert);
      }
    }
    return new ArrayList<>(byId.values());
  }

  private static boolean isComplete(Alert alert) {
    return Stream.of(alert.id(), alert.building(), alert.kind(), alert.updatedAt())
        .allMatch(Objects::nonNull);
  }
}
