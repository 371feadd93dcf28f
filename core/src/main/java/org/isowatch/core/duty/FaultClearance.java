package org.isowatch.core.duty;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.isowatch.core.reading.StandingFault;
import org.jetbrains.annotations.ApiStatus;

/**
 * An operator's word that the fault behind an alert is mended, or was none.
 *
 * @param channels those that the alert listed at the time
 */
@ApiStatus.Internal
public record FaultClearance(
    String alert,
    String building,
    List<String> channels,
    String name,
    String reason,
    Instant time) {
  public FaultClearance {
    requireNonNull(alert, "alert");
    requireNonNull(building, "building");
    requireNonNull(name, "name");
    requireNonNull(reason, "reason");
    requireNonNull(time, "time");
    channels = List.copyOf(channels);
  }

  /** It says nothing of a fault that was found after it. */
  public boolean covers(StandingFault fault) {
    return channels.contains(fault.channel()) && !fault.foundAt().isAfter(time);
  }
}
