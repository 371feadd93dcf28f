package org.isowatch.analytics.response;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/**
 * A whole record as rows without offsets, from a little before its shaking, with dead stretches
 * blanked and everything that was wrong with it noted.
 */
final class AlignedRecord {
  /** Rows times channels; 24 channels at 200 Hz reach it in about six hours. */
  private static final long MOST_VALUES = 100_000_000;

  /** The ground has calmed down once it is under this share of its peak. */
  private static final double STILL_SHAKING = 0.2;

  private final Station station;
  private final ChannelAligner aligner;
  private final ChannelScreen screen;
  private final Trigger trigger;
  private final List<double[]> rows = new ArrayList<>();
  private final Set<SensorFault> faults = new LinkedHashSet<>();
  private final BitSet excited = new BitSet();
  private long start;
  private int onset = -1;
  private boolean quietBaseline = true;
  private boolean clipped;
  private boolean cutShort;
  private double[] offsets = {};

  private AlignedRecord(Station station) {
    this.station = station;
    this.aligner = new ChannelAligner(station.channels());
    this.screen = new ChannelScreen(station);
    this.trigger = new Trigger(station);
  }

  static AlignedRecord of(Station station, Recording recording) {
    double rate = recording.traces().stream().mapToDouble(Trace::rate).max().orElseThrow();
    double seconds = Nanos.toSeconds(recording.end() - recording.start());
    if (seconds * rate * station.channels().size() > MOST_VALUES) {
      throw new InputException(
          "the record spans "
              + Decimals.format(seconds / 3600, 3)
              + " hours, too long to assess as one. Cut it to the earthquake and a minute before.");
    }
    AlignedRecord record = new AlignedRecord(station);
    recording
        .frames(Nanos.PER_SECOND)
        .forEach(
            frame -> {
              frame.traces().forEach(record.aligner::add);
              record.aligner.drain(record::accept);
            });
    record.aligner.flush(record::accept);
    if (record.rows.size() < 2 * record.rate() || record.rows.isEmpty()) {
      throw new InputException(
          "the record holds less than two seconds from the building's accelerometers, too little to assess.");
    }
    record.finish();
    return record;
  }

  private void accept(long time, double[] row) {
    start = rows.isEmpty() ? time : start;
    screen.screen(time, row, trigger.isStrongAt(time));
    if (trigger.accept(time, row) && onset < 0) {
      onset = rows.size();
      quietBaseline = trigger.hasQuietBaseline();
      offsets = trigger.offsets();
    }
    for (int channel = 0; channel < row.length; channel++) {
      if (screen.isDead(channel)) {
        faults.add(fault(channel, SensorFault.Kind.DEAD));
        blankBackwards(channel);
      } else if (screen.isClipped(channel)) {
        faults.add(fault(channel, SensorFault.Kind.CLIPPED));
        clipped |= station.channels().get(channel).isHorizontalAccelerometer();
      }
    }
    for (int channel : station.horizontal()) {
      if (trigger.isExcited(channel, row[channel])) {
        excited.set(channel);
      }
    }
    rows.add(row);
  }

  /** A channel is found dead some time after it died. */
  private void blankBackwards(int channel) {
    double stuck = rows.get(rows.size() - 1)[channel];
    for (int index = rows.size() - 1; index >= 0 && rows.get(index)[channel] == stuck; index--) {
      rows.get(index)[channel] = Double.NaN;
    }
  }

  private void finish() {
    int first = (int) Math.max(0, onset - Nanos.toSeconds(Timeline.PRE_EVENT) * rate());
    start += Nanos.ofSeconds(first / rate());
    rows.subList(0, first).clear();
    onset -= first;
    double[] means = trigger.lifetimeMeans();
    for (int channel = 0; channel < means.length; channel++) {
      boolean fromQuiet = hasOnset() && quietBaseline && !Double.isNaN(offsets[channel]);
      centre(channel, fromQuiet ? offsets[channel] : means[channel]);
    }
    cutShort = endsInShaking();
  }

  private void centre(int channel, double offset) {
    // With no event, a channel that jumped did so alone, which a building cannot.
    boolean disturbed = !hasOnset() && excited.get(channel);
    if (disturbed) {
      faults.add(fault(channel, SensorFault.Kind.DISTURBED));
    } else if (faults.stream()
            .noneMatch(fault -> fault.channel().equals(station.channels().get(channel).channel()))
        && rows.stream().anyMatch(row -> Double.isNaN(row[channel]))) {
      faults.add(fault(channel, SensorFault.Kind.MISSING));
    }
    rows.forEach(row -> row[channel] = disturbed ? Double.NaN : row[channel] - offset);
  }

  private SensorFault fault(int channel, SensorFault.Kind kind) {
    return new SensorFault(station.channels().get(channel).channel(), kind);
  }

  Station station() {
    return station;
  }

  List<double[]> rows() {
    return rows;
  }

  double rate() {
    return aligner.rate();
  }

  /** The time of the first row. */
  long start() {
    return start;
  }

  List<SensorFault> faults() {
    return List.copyOf(faults);
  }

  int bridgedGaps() {
    return aligner.bridgedGaps();
  }

  /** Whether the building shook enough to trigger an event. */
  boolean hasOnset() {
    return onset >= 0;
  }

  /** False when the record starts in mid-shaking. */
  boolean hasQuietBaseline() {
    return quietBaseline;
  }

  /** Whether a horizontal accelerometer reached its full scale. */
  boolean isClipped() {
    return clipped;
  }

  /** Whether the lowest level has not calmed down by the last two seconds. Worse may have come. */
  boolean isCutShort() {
    return cutShort;
  }

  private boolean endsInShaking() {
    int lowest = station.instrumentedLevels()[0];
    int[] ground =
        IntStream.of(station.horizontal())
            .filter(channel -> station.levelOf(channel) == lowest)
            .toArray();
    // Half the range, so that an offset left by a tilt does not pass for shaking.
    ToDoubleFunction<List<double[]>> peakOf =
        some ->
            IntStream.of(ground)
                .mapToObj(
                    channel ->
                        some.stream()
                            .mapToDouble(row -> row[channel])
                            .filter(Double::isFinite)
                            .summaryStatistics())
                .mapToDouble(values -> Math.max(0, (values.getMax() - values.getMin()) / 2))
                .max()
                .orElse(0);
    double last =
        peakOf.applyAsDouble(
            rows.subList((int) Math.max(0, rows.size() - 2 * rate()), rows.size()));
    return hasOnset()
        && last > STILL_SHAKING * peakOf.applyAsDouble(rows)
        && (last > Trigger.WEAKEST
            || rows.size() - onset < Nanos.toSeconds(Timeline.QUIET) * rate());
  }
}
