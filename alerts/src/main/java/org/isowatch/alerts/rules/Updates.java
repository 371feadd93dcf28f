package org.isowatch.alerts.rules;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;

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
        last.late(),
        last.replay(),
        last.translations());
  }

  static Map<String, String> translations(Function<Language, String> message) {
    return Map.of(Language.RUSSIAN.code(), message.apply(Language.RUSSIAN));
  }

  static List<Alert> closing(Collection<Alert> alerts, Instant now) {
    return alerts.stream()
        .filter(Alert::isOpen)
        .map(alert -> inState(alert, Alert.State.CLOSED, now))
        .toList();
  }
}
