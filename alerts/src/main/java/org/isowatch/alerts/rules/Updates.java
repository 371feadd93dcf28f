package org.isowatch.alerts.rules;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;

/** What all kinds of update have in common. */
final class Updates {
  private Updates() {}

  static Map<String, String> translations(Function<Language, String> message) {
    return Map.of(Language.RUSSIAN.code(), message.apply(Language.RUSSIAN));
  }

  static List<Alert> closing(Collection<Alert> alerts, Instant now) {
    return alerts.stream()
        .filter(Alert::isOpen)
        .map(alert -> alert.inState(Alert.State.CLOSED, now))
        .toList();
  }
}
