package org.isowatch.alerts.rules;

import java.time.Instant;
import org.isowatch.core.reading.Alert;

/** Makes the next update of an alert. */
final class Updates {
  private Updates() {}

  static Alert inState(Alert last, Alert.State state, Instant now) {
    return new Alert(
        last.id(),
        last.building(),
        last.kind(),
        last.check(),
        last.channel(),
        last.event(),
        last.level(),
        state,
        last.update() + 1,
        last.message(),
        last.peak(),
        last.raisedAt(),
        now,
        last.asOf(),
        last.simulated(),
        last.agent(),
        last.late());
  }
}
