package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isowatch.analytics.floors.OffClockAccelerations;
import org.isowatch.analytics.health.CrossCheck;
import org.isowatch.analytics.health.OffsetChanges;
import org.isowatch.analytics.health.Screening;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.EarthquakeDetector;
import org.isowatch.analytics.rows.Trigger;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.jspecify.annotations.Nullable;

/** One pass of a whole record through the screens and the trigger, as rows without offsets. */
final class ScreenedRecord {
  private final ChannelLayout layout;
  private final Trigger trigger;
  private final Screening screening;
  private final OffClockAccelerations offClock;
  private final List<double[]> rows = new ArrayList<>();
  private final BitSet excited = new BitSet();
  private @Nullable EarthquakeDetector detector;
  private long start;
  private int onset = -1;
  private boolean quietBaseline = true;
  private double[] offsets = {};
  private double[] noise = {};
  private OffsetChanges changes = new OffsetChanges(null, Map.of(), Double.NaN);

  /** Reads the record, with the given channels blank from start to end. */
  ScreenedRecord(ChannelLayout layout, Recording recording, Set<Integer> leftOut) {
    this.layout = layout;
    this.trigger = new Trigger(layout);
    this.screening =
        new Screening(layout, trigger::isStrongAt, (time, row) -> accept(time, row, leftOut));
    recording.frames(Nanos.PER_SECOND).forEach(frame -> screening.accept(frame.traces()));
    screening.flush();
    if (rows.size() < 2 * rate() || rows.isEmpty()) {
      throw new InputException(
          "the record holds less than two seconds from the building's accelerometers, too little to assess.");
    }
    int first = (int) Math.max(0, onset - Nanos.toSeconds(Trigger.PRE_EVENT) * rate());
    start += Nanos.ofSeconds(first / rate());
    rows.subList(0, first).clear();
    onset -= first;
    double[] means = trigger.lifetimeMeans();
    for (int channel = 0; channel < means.length; channel++) {
      boolean fromQuiet = hasOnset() && quietBaseline && !Double.isNaN(offsets[channel]);
      centre(channel, fromQuiet ? offsets[channel] : means[channel]);
    }
    if (hasOnset() && quietBaseline) {
      changes = OffsetChanges.in(layout, rows, rate(), noise);
      changes.steps().forEach(this::reportStep);
    }
    this.offClock = new OffClockAccelerations(layout, screening.clocks(), leftOut::contains);
    keepOneClock();
    if (hasOnset() && quietBaseline) {
      rows.forEach(new CrossCheck(layout, faults(), rate())::accept);
    }
  }

  private void accept(long time, double[] row, Set<Integer> leftOut) {
    start = rows.isEmpty() ? time : start;
    leftOut.forEach(channel -> row[channel] = Double.NaN);
    boolean shaking = trigger.accept(time, row);
    boolean earthquake = detector().accept(time, row, trigger);
    if ((shaking || earthquake) && onset < 0) {
      onset = rows.size();
      quietBaseline = trigger.hasQuietBaseline();
      offsets = trigger.offsets();
      noise = trigger.noise();
      detector().holdBackground();
    }
    for (int channel : layout.horizontal()) {
      if (trigger.isExcited(channel, row[channel])) {
        excited.set(channel);
      }
    }
    rows.add(row);
  }

  /** It can be made only once the rate is known. */
  private EarthquakeDetector detector() {
    if (detector == null) {
      detector = new EarthquakeDetector(layout, rate());
    }
    return detector;
  }

  /** Whether the shaking was so weak that what the sensors missed of it cannot matter. */
  boolean isHarmless(List<double[]> assessed) {
    return !detector().wasStrong()
        && detector().slowPeak(this::isSteady)
            < HarmlessShaking.limitFor(layout, assessed, rate(), this::isSteady);
  }

  /** Infinite if the level has no channel that could show it. */
  double slowPeakOn(int level) {
    return detector().slowPeak(channel -> layout.levelOf(channel) == level && isSteady(channel));
  }

  /** A step would pass for shaking, so its channel counts as lost. */
  private boolean isSteady(int channel) {
    return !changes.steps().containsKey(channel);
  }

  /** False if what goes on on a level at the record's end is only traffic or a machine. */
  boolean endsInSlowMotion(int level) {
    return detector().hasSlowMotion(level);
  }

  private void keepOneClock() {
    for (int index = 0; index < rows.size(); index++) {
      double[] whole = rows.get(index);
      long time = start + Nanos.ofSeconds(index / rate());
      rows.set(index, screening.clocks().onOneClock(time, whole));
      offClock.accept(() -> whole);
    }
  }

  private void centre(int channel, double offset) {
    List<SensorFault.Kind> found = faults().since(channel, start);
    if (found.contains(SensorFault.Kind.DEAD)) {
      blankFromDeath(channel);
    }
    // With no event, a channel that jumped did so alone, which a building cannot.
    boolean disturbed = !hasOnset() && excited.get(channel);
    if (disturbed && !found.contains(SensorFault.Kind.STEP)) {
      faults().report(channel, SensorFault.Kind.DISTURBED, start);
    }
    rows.forEach(row -> row[channel] = disturbed ? Double.NaN : row[channel] - offset);
  }

  /** The displacement filter follows a small step, but a large one spoils the forces too. */
  private void reportStep(int channel, double size) {
    faults().report(channel, SensorFault.Kind.STEP, start);
    if (Math.abs(size) > ShakingThresholds.STRONG) {
      faults().markUncorrectableStep(channel, start);
      // Compared with the others, it could get one of them blamed.
      rows.forEach(row -> row[channel] = Double.NaN);
    }
  }

  OffsetChanges offsetChanges() {
    return changes;
  }

  /** A channel is found dead some time after it died. */
  private void blankFromDeath(int channel) {
    for (int end = 1; end < rows.size(); end++) {
      double stuck = Double.isNaN(rows.get(end)[channel]) ? rows.get(end - 1)[channel] : Double.NaN;
      for (int index = end - 1; index >= 0 && rows.get(index)[channel] == stuck; index--) {
        rows.get(index)[channel] = Double.NaN;
      }
    }
  }

  /** From a little before the onset, if there is one. */
  List<double[]> rows() {
    return rows;
  }

  long start() {
    return start;
  }

  /** The row of the trigger. */
  int onset() {
    return onset;
  }

  boolean hasOnset() {
    return onset >= 0;
  }

  boolean hasQuietBaseline() {
    return quietBaseline;
  }

  double rate() {
    return screening.rate();
  }

  int bridgedGaps() {
    return screening.bridgedGaps();
  }

  boolean hasLostDataToClock() {
    return screening.clocks().hasLeftOut();
  }

  OffClockAccelerations offClockAccelerations() {
    return offClock;
  }

  ChannelFaults faults() {
    return screening.faults();
  }
}
