package org.isowatch.core.duty;

import org.jspecify.annotations.Nullable;

/**
 * One thing that an operator did. Exactly one part is set.
 *
 * @param cancellation a window that no longer holds
 */
public record DutyOrder(
    @Nullable Acknowledgement acknowledgement,
    @Nullable MaintenanceWindow window,
    @Nullable MaintenanceWindow cancellation,
    @Nullable TestMessage test) {

  public static DutyOrder of(Acknowledgement acknowledgement) {
    return new DutyOrder(acknowledgement, null, null, null);
  }

  public static DutyOrder of(MaintenanceWindow window) {
    return new DutyOrder(null, window, null, null);
  }

  public static DutyOrder of(TestMessage test) {
    return new DutyOrder(null, null, null, test);
  }

  public static DutyOrder cancelling(MaintenanceWindow window) {
    return new DutyOrder(null, null, window, null);
  }
}
