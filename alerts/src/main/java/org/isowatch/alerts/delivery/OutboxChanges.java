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
final class OutboxChanges {
  private final Set<OutboxEntry> entries = new LinkedHashSet<>();
  private final Map<String, Delivery> history = new LinkedHashMap<>();
  private final WakeSignal signal = new WakeSignal();

  /** Entries to write, and the history that may be published once they are written. */
  record Batch(List<OutboxEntry.Saved> entries, List<Delivery> history) {}

  boolean isEmpty() {
    return entries.isEmpty();
  }

  WakeSignal signal() {
    return signal;
  }

  void add(OutboxEntry entry) {
    entries.add(entry);
    signal.wake();
  }

  void add(OutboxEntry entry, Delivery delivery) {
    history.put(delivery.id(), delivery);
    add(entry);
  }

  /** Takes the changes, with the given entries in place of the changed ones if there are any. */
  Batch take(@Nullable Collection<OutboxEntry> instead, Instant now) {
    Batch batch =
        new Batch(
            (instead == null ? entries : instead).stream().map(entry -> entry.saved(now)).toList(),
            List.copyOf(history.values()));
    entries.clear();
    history.clear();
    return batch;
  }
}
