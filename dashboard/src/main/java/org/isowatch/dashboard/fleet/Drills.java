package org.isowatch.dashboard.fleet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/** Each building's latest drill, which is shown beside its true status and never changes it. */
public final class Drills {
  private static final Duration SHOWN_FOR = Duration.ofMinutes(10);

  /** The status is what the building's would be, were the drill real. */
  record Drill(
      String event, Status status, @Nullable Check worstCheck, @JsonIgnore Instant heard) {}

  private final Map<String, Drill> latest = new ConcurrentHashMap<>();

  public void update(Reading reading) {
    Reading.EventPhase phase = requireNonNull(reading.event());
    Check worst = Check.worstOfEachKind(reading.checks()).stream().findFirst().orElse(null);
    Status status =
        Status.of(worst == null ? Severity.NONE : worst.level())
            .or(phase.ended() ? Status.ASSESSING : Status.SHAKING);
    // The verdict may overtake the last readings.
    latest.merge(
        reading.building(),
        new Drill(phase.id(), status, worst, reading.received()),
        (old, fresh) -> fresh.heard.isBefore(old.heard) ? old : fresh);
  }

  public void update(EventSummary event) {
    if (event.verdict() != null) {
      Status status = Status.of(event.verdict());
      Instant heard = requireNonNull(event.assessedAt());
      latest.put(event.building(), new Drill(event.id(), status, event.worstCheck(), heard));
    }
  }

  @Nullable Drill of(String building, Instant now) {
    Drill drill = latest.get(building);
    return drill != null && drill.heard.plus(SHOWN_FOR).isAfter(now) ? drill : null;
  }
}
