package org.isowatch.alerts.delivery;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isowatch.core.duty.Delivery;
import org.jspecify.annotations.Nullable;

/** What has happened since the outbox was last written. */
final class Changes {
  private final Set<Dossier> dossiers = new LinkedHashSet<>();
  private final Map<String, Delivery> history = new LinkedHashMap<>();
  private final Bell bell = new Bell();

  /** Dossiers to write, and the history that may be told once they are written. */
  record Batch(List<Dossier.Saved> dossiers, List<Delivery> history) {}

  boolean isEmpty() {
    return dossiers.isEmpty();
  }

  Bell bell() {
    return bell;
  }

  void note(Dossier dossier) {
    dossiers.add(dossier);
    bell.ring();
  }

  void note(Dossier dossier, Delivery delivery) {
    history.put(delivery.id(), delivery);
    note(dossier);
  }

  /** Takes the changes, with the given dossiers in place of the changed ones if there are any. */
  Batch take(@Nullable Collection<Dossier> instead, Instant now) {
    Batch batch =
        new Batch(
            (instead == null ? dossiers : instead)
                .stream().map(dossier -> dossier.saved(now)).toList(),
            List.copyOf(history.values()));
    dossiers.clear();
    history.clear();
    return batch;
  }
}
