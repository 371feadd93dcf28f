package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.List;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.OffClockAccelerations;
import org.isowatch.analytics.health.CrossCheck;
import org.isowatch.analytics.health.OffsetChanges;
import org.isowatch.analytics.health.Screening;
import org.isowatch.analytics.live.CrossCheckedEvent;
import org.isowatch.analytics.live.LiveEvent;
import org.isowatch.analytics.live.LiveSpectra;
import org.isowatch.analytics.live.ReadingSeries;
import org.isowatch.analytics.rows.Baseline;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.EarthquakeDetector;
import org.isowatch.analytics.rows.Onset;
import org.isowatch.analytics.rows.RecentRows;
import org.isowatch.analytics.rows.Trigger;
import org.isowatch.analytics.timing.TimestampScreen;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/** The live path over one stretch of data time: from rows to events and readings. */
final class Timeline {

  /** After a longer silence a new timeline begins. */
  private static final long LONGEST_GAP = 30 * Nanos.PER_SECOND;

  private static final long LONGEST_GAP_IN_EVENT = 120 * Nanos.PER_SECOND;

  private static final long READING_AT_REST = Nanos.PER_SECOND;
  private static final long READING_IN_EVENT = Nanos.PER_SECOND / 5;
  private static final long SPECTRA_INTERVAL = 2 * Nanos.PER_SECOND;

  private final ChannelLayout layout;

  private final BuildingMonitor.Listener listener;
  private final StandingFaults standing;
  private final Screening screening;
  private final TimestampScreen timestamps;
  private final Trigger trigger;
  private final Floors floorsAtRest;
  private final ReadingSeries series;
  private @Nullable RecentRows memory;
  private @Nullable EarthquakeDetector detector;
  private FrameArrival arrival;
  private @Nullable Onset onset;
  private @Nullable CrossCheckedEvent event;
  private OffClockAccelerations offClock;

  /** The offsets at the trigger; null if there was no quiet to take them from. */
  private double @Nullable [] eventOffsets;

  private long now;
  private long lastShaking;
  private long lastReading;
  private long lastSpectra;
  private int reportedLevels;
  private boolean endReported;

  Timeline(
      ChannelLayout layout,
      long start,
      FrameArrival arrival,
      BuildingMonitor.Listener listener,
      StandingFaults standing) {

    this.layout = layout;
    this.arrival = arrival;
    this.listener = listener;
    this.trigger = new Trigger(layout);
    this.screening = new Screening(layout, trigger::isStrongAt, this::acceptRow);
    this.timestamps = new TimestampScreen(layout, screening.faults(), start);
    this.standing = standing;
    standing.attach(layout, screening.faults(), Nanos.toInstant(start));
    this.floorsAtRest = new Floors(layout);
    this.series = new ReadingSeries(layout);
    this.offClock = newOffClockAccelerations();
  }

  /**
   * Takes traces in order of their starts. If the station's clock has moved, returns those that
   * must start a new timeline.
   */
  List<Trace> accept(List<Trace> traces, FrameArrival how) {
    arrival = how;
    TimestampScreen.Result screened =
        timestamps.screen(traces, event == null ? LONGEST_GAP : LONGEST_GAP_IN_EVENT);
    screening.accept(screened.admitted());
    return screened.onNewClock();
  }

  boolean isInEvent() {
    return event != null;
  }

  /** Reports an open event as ended, but stays ready to go on with it. */
  void interrupt() {
    screening.flush();
    if (event != null && !endReported) {
      report(true);
    }
  }

  private void acceptRow(long time, double[] whole) {
    now = time;
    double[] row = screening.clocks().onOneClock(time, whole);
    screening.clocks().forgetBefore(time);

    // Shaking lasts long enough to be found on any clock.
    boolean shaking = trigger.accept(time, whole);
    boolean earthquake = detector().accept(time, whole, trigger);
    // A hole in the data is no proof of calm.
    if (detector().goesOn(shaking) || trigger.hasNoDataAt(time)) {
      lastShaking = time;
    }
    if (event == null) {
      awaitEvent(shaking, earthquake);
    }
    if (event == null) {
      restOn(row);
    } else {
      offClock.accept(() -> withoutOffsets(whole));
      follow(event, row);
    }
    memory().add(row);
  }

  /** Its size is known only once the rate is. */
  private RecentRows memory() {
    if (memory == null) {
      memory = new RecentRows((int) (Nanos.toSeconds(Trigger.PRE_EVENT) * screening.rate()));
    }
    return memory;
  }

  private EarthquakeDetector detector() {
    if (detector == null) {
      detector = new EarthquakeDetector(layout, screening.rate());
    }
    return detector;
  }

  /** An event begins where its shaking did, though it may take some seconds to be known for one. */
  private void awaitEvent(boolean shaking, boolean earthquake) {
    if (onset != null && onset.hasExpiredAt(now)) {
      onset = null;
      trigger.releaseThresholds();
    }
    if (onset == null && (shaking || earthquake)) {
      onset = new Onset(now, trigger, memory(), screening.rate());
      trigger.holdThresholds();
    }
    if (onset != null && earthquake && !arrival.alreadyReported()) {
      openEvent(onset);
      onset = null;
    }
  }

  private void openEvent(Onset from) {
    long start = from.time();
    double rate = screening.rate();
    eventOffsets = from.offsets();
    boolean quiet = eventOffsets != null;
    CrossCheckedEvent opened =
        new CrossCheckedEvent(
            screening.faults(),
            rate,
            quiet ? new CrossCheck(layout, screening.faults(), rate) : null,
            () -> new LiveEvent(layout, rate, start, quiet, newSpectra(rate)));
    detector().holdBackground();
    from.replay(row -> opened.advance(withoutOffsets(row)));
    lastShaking = now;
    event = opened;
    offClock = newOffClockAccelerations();
    reportedLevels = -1;
    lastSpectra = now;
  }

  private OffClockAccelerations newOffClockAccelerations() {
    ChannelFaults faults = screening.faults();
    long unsettledFrom = now - Baseline.SECONDS * Nanos.PER_SECOND;
    return new OffClockAccelerations(
        layout,
        screening.clocks(),
        channel ->
            faults.isMarkedFaulty(channel)
                || faults.hasUncorrectableStepSince(channel, unsettledFrom));
  }

  private @Nullable LiveSpectra newSpectra(double rate) {
    return listener.wantsSpectra() ? new LiveSpectra(layout, rate, listener::isBehind) : null;
  }

  private double[] withoutOffsets(double[] row) {
    return ChannelLayout.minus(row, eventOffsets == null ? trigger.lifetimeMeans() : eventOffsets);
  }

  private void restOn(double[] row) {
    if (onset != null) {
      onset.add(row);
    }
    floorsAtRest.solve(ChannelLayout.minus(row, trigger.offsets()));
    series.add(now, floorsAtRest, null);
    if (trigger.isReady() && isDue(lastReading, READING_AT_REST)) {
      report(false);
    }
  }

  private void follow(CrossCheckedEvent checked, double[] row) {
    checked.advance(withoutOffsets(row));
    checked.reportLeaps(now);
    LiveEvent open = checked.estimates();
    offClock.forEach(open.demands()::observeApart);
    series.add(now, open.floors(), open);
    if (now - lastShaking >= Trigger.POST_EVENT
        || now - open.start() >= BuildingMonitor.LONGEST_EVENT.toNanos()) {
      reportLastingSteps();
      report(true);
      event = null;
      trigger.releaseThresholds();
      detector().releaseBackground();
    } else if (open.demands().severityScore() > reportedLevels
        || isDue(lastReading, listener.isCrowded() ? READING_AT_REST : READING_IN_EVENT)) {
      report(false);
    }
  }

  /** A step that the shaking hid shows once the building is at rest again. */
  private void reportLastingSteps() {
    if (eventOffsets != null) {
      double[] changes = withoutOffsets(trigger.offsets());
      double[] noise = trigger.noise();
      OffsetChanges.of(
              layout, channel -> new OffsetChanges.Change(changes[channel], noise[channel]))
          .steps()
          .keySet()
          .forEach(channel -> screening.faults().report(channel, SensorFault.Kind.STEP, now));
    }
  }

  private boolean isDue(long last, long interval) {
    return Math.floorDiv(now, interval) != Math.floorDiv(last, interval);
  }

  private void report(boolean ended) {
    LiveEvent open = event == null ? null : event.estimates();
    Instant time = Nanos.toInstant(now);
    if (!arrival.alreadyReported()) {
      Reading reading =
          new Reading(
              layout.building().id(),
              time,
              arrival.received(),
              arrival.simulated(),
              open == null
                  ? null
                  : new Reading.EventPhase(open.id(), Nanos.toInstant(open.start()), ended),
              open == null ? List.of() : open.demands().checks(),
              series.layers(open),
              series.floors(),
              series.agesAt(now),
              screening.faults().at(now),
              event == null ? List.of() : event.withdrawn());
      listener.onReading(standing.addTo(reading));
    }
    series.clear();
    lastReading = now;
    endReported = ended;
    if (open != null) {
      reportedLevels = open.demands().severityScore();
      if (listener.wantsSpectra() && (ended || isDue(lastSpectra, SPECTRA_INTERVAL))) {
        if (ended || listener.hasTimeForSpectra()) {
          listener.onSpectra(open.spectra(time));
        }
        lastSpectra = now;
      }
    }
  }
}
