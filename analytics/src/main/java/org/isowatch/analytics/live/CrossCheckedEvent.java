package org.isowatch.analytics.live;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isowatch.analytics.health.CrossCheck;
import org.isowatch.analytics.rows.Baseline;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.RecentRows;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * An event's live estimates, made without the channels that turn out to be wrong. When one is found
 * early in the event, the estimates start again from the first row, so that it leaves no trace.
 */
public final class CrossCheckedEvent {
  /** Rows are kept for so many seconds. Shaking shows a wrong sensor within its first few. */
  private static final double REVISABLE = 40;

  /** A step this long before the trigger is not yet in the offsets. */
  private static final long UNSETTLED = Baseline.SECONDS * Nanos.PER_SECOND;

  private final ChannelFaults faults;

  private final Supplier<LiveEvent> fresh;
  private final @Nullable CrossCheck crossCheck;
  private final SpeedLimit speeds;
  private final BitSet leapt = new BitSet();
  private final BitSet leftOut = new BitSet();

  /** Null once it is too late to start again. */
  private @Nullable RecentRows rows;

  private LiveEvent estimates;
  private List<Check> withdrawn = List.of();

  /** With no cross-check if the offsets are too rough for one. */
  public CrossCheckedEvent(
      ChannelFaults faults,
      double rate,
      @Nullable CrossCheck crossCheck,
      Supplier<LiveEvent> fresh) {
    this.faults = faults;
    this.rows = new RecentRows((int) Math.ceil(REVISABLE * rate));
    this.crossCheck = crossCheck;
    this.fresh = fresh;
    this.estimates = fresh.get();
    this.speeds = new SpeedLimit(estimates.floors().layout(), rate);
  }

  /** Takes a row without offsets. */
  public void advance(double[] row) {
    int before = leftOut.cardinality();
    for (int channel = 0; channel < row.length; channel++) {
      if (speeds.isImpossible(channel, row[channel])) {
        faults.markUncorrectableStep(channel, estimates.start());
      }
      if (faults.hasUncorrectableStepSince(channel, estimates.start() - UNSETTLED)) {
        leapt.set(channel);
        leftOut.set(channel);
        row[channel] = Double.NaN;
      } else if (faults.isMarkedFaulty(channel)) {
        leftOut.set(channel);
      }
    }
    if (crossCheck != null) {
      crossCheck.accept(row);
    }
    if (leftOut.cardinality() > before && rows != null) {
      List<Check> raised = estimates.demands().checks();
      estimates = fresh.get();
      rows.forEach(this::pass);
      withdraw(raised);
    }
    pass(row);
    withdraw(estimates.demands().takeVoided());
    if (faults.isUnreliableSince(estimates.start())) {
      estimates.demands().markIncomplete();
    }
    if (rows == null || rows.isFull()) {
      rows = null;
    } else {
      rows.add(row);
    }
  }

  /** Alerts may have gone out for these, so the assessment must account for them. */
  private void withdraw(List<Check> checks) {
    if (!checks.isEmpty()) {
      withdrawn =
          Check.worstOfEachKind(
              Stream.concat(
                      withdrawn.stream(),
                      checks.stream().filter(check -> check.level().exceeds(Severity.WATCH)))
                  .toList());
    }
  }

  /** Keeps the fault of each channel whose step could not be mended in view. */
  public void reportLeaps(long time) {
    for (int channel = leapt.nextSetBit(0); channel >= 0; channel = leapt.nextSetBit(channel + 1)) {
      faults.report(channel, SensorFault.Kind.STEP, time);
    }
  }

  /** The warnings that were given before a fault was found. */
  public List<Check> withdrawn() {
    return withdrawn;
  }

  private void pass(double[] row) {
    for (int channel = leftOut.nextSetBit(0);
        channel >= 0;
        channel = leftOut.nextSetBit(channel + 1)) {
      row[channel] = Double.NaN;
    }
    estimates.advance(row);
  }

  public LiveEvent estimates() {
    return estimates;
  }
}
