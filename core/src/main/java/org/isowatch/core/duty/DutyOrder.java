package org.isowatch.core.duty;

import org.jetbrains.annotations.ApiStatus;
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
    @Nullable TestMessage test,
    @ApiStatus.Internal @Nullable FaultClearance clearance) {

  /** Any order but a clearance. */
  public DutyOrder(
      @Nullable Acknowledgement acknowledgement,
      @Nullable MaintenanceWindow window,
      @Nullable MaintenanceWindow cancellation,
      @Nullable TestMessage test) {
    this(acknowledgement, window, cancellation, test, null);
  }

  @ApiStatus.Internal
  public static DutyOrder clearing(FaultClearance clearance) {
    return new DutyOrder(null, null, null, null, clearance);
  }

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
