package org.isowatch.app.snapshot;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.core.duty.TestMessage;

/**
 * Keeps each acknowledgement for as long as its alert is kept, and other orders until they are
 * over.
 *
 * @param keptAlerts their ids, as they are now
 */
record OrderCompaction(Supplier<Set<String>> keptAlerts, InstantSource clock)
    implements Compaction<DutyOrder> {
  /** Ample for an acknowledgement that came before its alert, and for a clock that is wrong. */
  private static final Duration MARGIN = Duration.ofDays(35);

  @Override
  public List<DutyOrder> compact(List<DutyOrder> orders) {
    Set<String> alerts = keptAlerts.get();
    Instant oldest = clock.instant().minus(MARGIN);
    return orders.stream().filter(order -> matters(order, alerts, oldest)).distinct().toList();
  }

  private static boolean matters(DutyOrder order, Set<String> alerts, Instant oldest) {
    Acknowledgement seen = order.acknowledgement();
    if (seen != null) {
      return alerts.contains(seen.alert()) || seen.time().isAfter(oldest);
    }
    MaintenanceWindow window = order.window() == null ? order.cancellation() : order.window();
    if (window != null) {
      return window.until().isAfter(oldest);
    }
    FaultClearance clearance = order.clearance();
    if (clearance != null) {
      return clearance.time().isAfter(oldest);
    }
    // An order of any other kind stays, as nothing here says when it is over.
    TestMessage test = order.test();
    return test == null || test.time().isAfter(oldest);
  }
}
