package org.isowatch.analytics.assessment;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.isowatch.analytics.floors.OffClockAccelerations;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.Trigger;
import org.isowatch.analytics.timing.RecordTiming;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A whole record as rows without offsets, from a little before its shaking, with what cannot be
 * believed blanked and everything that was wrong with it noted.
 */
final class AlignedRecord {
  /** Rows times channels; 24 channels at 200 Hz reach it in about six hours. */
  private static final long MOST_VALUES = 100_000_000;

  /** The ground has calmed down once it is under this share of its peak. */
  private static final double STILL_SHAKING = 0.2;

  /** What a triggered recorder missed does not count, if it stays under this share of the peak. */
  private static final double NEGLIGIBLE = 0.1;

  private static final Set<SensorFault.Kind> WRONG_VALUES =
      Set.of(
          SensorFault.Kind.GAIN,
          SensorFault.Kind.REVERSED,
          SensorFault.Kind.DEAD,
          SensorFault.Kind.NOISY,
          SensorFault.Kind.STEP,
          SensorFault.Kind.CLIPPED,
          SensorFault.Kind.CLOCK);

  private final ChannelLayout layout;
  private final ScreenedRecord screened;
  private final Set<SensorFault> faults = new LinkedHashSet<>();
  private final int first;
  private final List<double[]> rows;
  private final boolean cutShort;
  private boolean unreliable;

  private AlignedRecord(ChannelLayout layout, ScreenedRecord screened) {
    this.layout = layout;
    this.screened = screened;
    List<double[]> all = screened.rows();
    int[] triggered =
        IntStream.range(0, layout.channels().size())
            .filter(channel -> layout.channels().get(channel).triggered())
            .toArray();
    IntSummaryStatistics covered =
        IntStream.range(0, all.size())
            .filter(
                row ->
                    IntStream.of(triggered)
                        .noneMatch(channel -> Double.isNaN(all.get(row)[channel])))
            .summaryStatistics();
    boolean usable = covered.getCount() > 2 * screened.rate();
    this.first = usable && isNegligible(all.subList(0, covered.getMin())) ? covered.getMin() : 0;
    int end =
        usable && isNegligible(all.subList(covered.getMax() + 1, all.size()))
            ? covered.getMax() + 1
            : all.size();
    this.rows = all.subList(first, end);
    this.cutShort = endsInShaking();
  }

  static AlignedRecord of(ChannelLayout layout, RecordTiming times) {
    Recording recording = times.recording();
    double rate = recording.traces().stream().mapToDouble(Trace::rate).max().orElseThrow();
    double seconds = Nanos.toSeconds(recording.end() - recording.start());
    if (seconds * rate * layout.channels().size() > MOST_VALUES) {
      throw new InputException(
          "the record spans "
              + Decimals.format(seconds / 3600, 3)
              + " hours, too long to assess as one. Cut it to the earthquake and a minute before.");
    }
    // A channel that was found wrong had been so for a while, and may have misled the trigger.
    ScreenedRecord screened = new ScreenedRecord(layout, recording, Set.of());
    Map<Integer, SensorFault.Kind> unusable = screened.faults().unusable();
    if (!unusable.isEmpty()) {
      screened = new ScreenedRecord(layout, recording, unusable.keySet());
    }
    AlignedRecord record = new AlignedRecord(layout, screened);
    record.noteTiming(times.faults());
    for (int channel = 0; channel < layout.channels().size(); channel++) {
      record.note(
          channel,
          unusable.containsKey(channel)
              ? List.of(unusable.get(channel))
              : screened.faults().since(channel, record.start()));
    }
    return record;
  }

  private void noteTiming(List<RecordTiming.Fault> timing) {
    unreliable = screened.faults().isUnreliableSince(start());
    for (RecordTiming.Fault fault : timing) {
      if (layout.has(fault.channel())) {
        faults.add(new SensorFault(fault.channel(), fault.kind()));
        unreliable |= fault.contradictedUntil() > start();
      }
    }
  }

  /** Holes are named only if nothing else explains them, and only those in the rows that count. */
  private void note(int channel, List<SensorFault.Kind> found) {
    String name = layout.channels().get(channel).channel();
    found.stream()
        .filter(kind -> kind != SensorFault.Kind.MISSING && kind != SensorFault.Kind.GAP)
        .forEach(kind -> faults.add(new SensorFault(name, kind)));
    if (faults.stream()
        .anyMatch(
            fault -> fault.channel().equals(name) && fault.kind() != SensorFault.Kind.SPIKE)) {
      return;
    }
    if (rows.stream().anyMatch(row -> Double.isNaN(row[channel]))) {
      faults.add(new SensorFault(name, SensorFault.Kind.MISSING));
    } else if (found.contains(SensorFault.Kind.GAP)
        && !layout.channels().get(channel).triggered()) {
      faults.add(new SensorFault(name, SensorFault.Kind.GAP));
    }
  }

  ChannelLayout layout() {
    return layout;
  }

  List<double[]> rows() {
    return rows;
  }

  double rate() {
    return screened.rate();
  }

  /** The time of the first row. */
  long start() {
    return screened.start() + Nanos.ofSeconds(first / rate());
  }

  List<SensorFault> faults() {
    return List.copyOf(faults);
  }

  /** The channels in use whose offsets moved during the event. */
  List<String> shiftedChannels() {
    return screened.offsetChanges().steps().keySet().stream()
        .map(channel -> layout.channels().get(channel).channel())
        .toList();
  }

  /** Of any horizontal channel, m/s²; NaN if that could not be measured. */
  double largestOffsetChange() {
    return screened.offsetChanges().largest();
  }

  @Nullable Tilt tilt() {
    return screened.offsetChanges().tilt();
  }

  /** The peaks of the levels that the rows lack because of their clock. */
  OffClockAccelerations offClockAccelerations() {
    return screened.offClockAccelerations();
  }

  /** Whether a sensor gave values that were wrong, rather than none. */
  boolean hadWrongValues() {
    return faults.stream().anyMatch(fault -> WRONG_VALUES.contains(fault.kind()));
  }

  int bridgedGaps() {
    return screened.bridgedGaps();
  }

  /** Whether the building shook enough to trigger an event. */
  boolean hasOnset() {
    return screened.hasOnset();
  }

  /** False when the record starts in mid-shaking. */
  boolean hasQuietBaseline() {
    return screened.hasQuietBaseline();
  }

  /** Whether samples that may be wrong are in use, as when an accelerometer was clipped. */
  boolean isUnreliable() {
    return unreliable;
  }

  /** Whether the lowest level has not calmed down by the last two seconds. Worse may have come. */
  boolean isCutShort() {
    return cutShort;
  }

  /** Whether the shaking was so weak that what the sensors missed of it cannot matter. */
  boolean isEvidentlyWeak() {
    return hasOnset()
        && hasQuietBaseline()
        && !cutShort
        && !screened.hasLostDataToClock()
        && screened.isHarmless(rows);
  }

  /** Whether the ground's sensors show weak shaking, though the building may have rung to it. */
  boolean hasWeakGroundMotion() {
    return screened.slowPeakOn(0) < ShakingThresholds.STRONG;
  }

  private boolean isNegligible(List<double[]> some) {
    return some.isEmpty()
        || IntStream.of(layout.instrumentedLevels())
            .allMatch(level -> peakOn(level, some) <= NEGLIGIBLE * peakOn(level, screened.rows()));
  }

  private boolean endsInShaking() {
    int lowest = layout.instrumentedLevels()[0];
    double last =
        peakOn(lowest, rows.subList((int) Math.max(0, rows.size() - 2 * rate()), rows.size()));
    return hasOnset()
        && last > STILL_SHAKING * peakOn(lowest, rows)
        && ((last > ShakingThresholds.WEAKEST && screened.endsInSlowMotion(lowest))
            || first + rows.size() - screened.onset()
                < Nanos.toSeconds(Trigger.POST_EVENT) * rate());
  }

  /** Half the range, so that an offset left by a tilt does not pass for shaking. */
  private double peakOn(int level, List<double[]> some) {
    return layout
        .horizontalOn(level)
        .mapToObj(
            channel ->
                some.stream()
                    .mapToDouble(row -> row[channel])
                    .filter(Double::isFinite)
                    .summaryStatistics())
        .mapToDouble(values -> Math.max(0, (values.getMax() - values.getMin()) / 2))
        .max()
        .orElse(0);
  }
}
