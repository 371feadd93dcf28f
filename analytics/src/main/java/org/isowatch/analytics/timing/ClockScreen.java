package org.isowatch.analytics.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.ClockHistory;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Trace;

/**
 * Keeps channels on different clocks from being compared. Displacement, drift and polarity come
 * from differences between channels, in which a clock's error looks like motion.
 *
 * <p>All sound clocks count as one. The doubtful channels of one station share another, and so
 * still agree with each other. Each row keeps the channels of the clock that sees the most.
 */
public final class ClockScreen {
  private static final String SOUND = "";

  private final ChannelLayout layout;
  private final ChannelFaults faults;
  private final ClockHistory history = new ClockHistory();
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> stations = new ArrayList<>();
  private final List<TimeSpans> doubtfulTimes = new ArrayList<>();
  private boolean anyDoubt;
  private boolean anyLeftOut;

  /** The choice is made anew only when the channels that it is made from change. */
  private Choice choice = new Choice(new BitSet(), new BitSet(), new BitSet(), List.of());

  /**
   * What becomes of a row with these channels present, and these of them doubtful.
   *
   * @param levelsApart those whose horizontal accelerometers are all on one clock that is left out
   */
  private record Choice(
      BitSet present, BitSet doubtful, BitSet leftOut, List<Integer> levelsApart) {}

  public ClockScreen(ChannelLayout layout, ChannelFaults faults) {
    this.layout = layout;
    this.faults = faults;
    for (Sensor sensor : layout.channels()) {
      columns.put(sensor.channel(), stations.size());
      stations.add(stationOf(sensor));
      doubtfulTimes.add(new TimeSpans());
    }
  }

  /** Where the name tells no station, only the sensors of one level are taken to share a clock. */
  private static String stationOf(Sensor sensor) {
    return SeedId.parse(sensor.channel())
        .map(id -> id.network() + "." + id.station())
        .orElse("level " + sensor.level());
  }

  /** Takes note of a trace's flags, before any row is made from it. */
  public void add(Trace trace) {
    Integer channel = columns.get(trace.channel());
    if (channel != null && history.mark(trace).flags().timeTagQuestionable()) {
      // Rows are interpolated between samples, and across short holes.
      long reach = SampleQueue.longestBridge(Nanos.ofSeconds(1 / trace.rate()));
      doubtfulTimes.get(channel).add(trace.start() - reach, trace.end() + reach);
      anyDoubt = true;
    }
  }

  /**
   * Reports the doubtful clocks in a row, and returns it with NaN for the channels that are not on
   * the chosen clock. The row itself is not changed.
   */
  public double[] onOneClock(long time, double[] row) {
    if (!anyDoubt) {
      return row;
    }
    BitSet present = new BitSet();
    BitSet doubtful = new BitSet();
    for (int channel = 0; channel < row.length; channel++) {
      present.set(channel, !Double.isNaN(row[channel]));
      if (present.get(channel) && doubtfulTimes.get(channel).contains(time)) {
        doubtful.set(channel);
        faults.report(channel, SensorFault.Kind.CLOCK, time);
      }
    }
    if (!present.equals(choice.present) || !doubtful.equals(choice.doubtful)) {
      choice = choose(present, doubtful);
    }
    if (choice.leftOut.isEmpty()) {
      return row;
    }
    anyLeftOut |= choice.leftOut.stream().anyMatch(this::isHorizontal);
    double[] kept = row.clone();
    choice.leftOut.stream().forEach(channel -> kept[channel] = Double.NaN);
    return kept;
  }

  private Choice choose(BitSet present, BitSet doubtful) {
    // Of equals the first wins, and that is the sound clock.
    Map<String, BitSet> clocks = new LinkedHashMap<>(Map.of(SOUND, new BitSet()));
    for (int channel : present.stream().toArray()) {
      String clock = doubtful.get(channel) ? stations.get(channel) : SOUND;
      clocks.computeIfAbsent(clock, key -> new BitSet()).set(channel);
    }
    BitSet best =
        clocks.values().stream()
            .max(Comparator.comparingLong(this::layersSeenBy).thenComparingLong(this::levelsSeenBy))
            .orElseThrow();
    clocks.values().remove(best);
    BitSet leftOut = new BitSet();
    clocks.values().forEach(leftOut::or);
    List<Integer> levelsApart =
        IntStream.of(layout.instrumentedLevels())
            .filter(
                level ->
                    clocks.values().stream().anyMatch(clock -> hasAllOf(clock, level, present)))
            .boxed()
            .toList();
    return new Choice(present, doubtful, leftOut, levelsApart);
  }

  private boolean hasAllOf(BitSet clock, int level, BitSet present) {
    return layout.horizontalOn(level).filter(present::get).allMatch(clock::get);
  }

  /** A layer is seen by a displacement sensor, or by accelerometers on both sides of it. */
  private long layersSeenBy(BitSet clock) {
    return layout.building().isolation().stream()
        .mapToInt(layer -> layout.building().indexOf(layer.above()))
        .filter(
            above ->
                hasGaugeUnder(clock, above) || (feels(clock, above) && feels(clock, above - 1)))
        .count();
  }

  private boolean hasGaugeUnder(BitSet clock, int level) {
    return clock.stream()
        .filter(this::isHorizontal)
        .anyMatch(channel -> !layout.isAccelerometer(channel) && layout.levelOf(channel) == level);
  }

  private boolean feels(BitSet clock, int level) {
    return levelsOf(clock).anyMatch(other -> layout.areJoined(level, other));
  }

  private long levelsSeenBy(BitSet clock) {
    return levelsOf(clock).distinct().count();
  }

  private IntStream levelsOf(BitSet clock) {
    return IntStream.of(layout.horizontal()).filter(clock::get).map(layout::levelOf);
  }

  private boolean isHorizontal(int channel) {
    return layout.channels().get(channel).azimuth() != null;
  }

  /** The levels that the last row lost, though each one's own channels agree in time. */
  public List<Integer> levelsApart() {
    return choice.levelsApart;
  }

  /** Whether any row has lost a horizontal channel. */
  public boolean hasLeftOut() {
    return anyLeftOut;
  }

  /** No earlier row will be asked about. */
  public void forgetBefore(long time) {
    if (anyDoubt) {
      doubtfulTimes.forEach(times -> times.forgetBefore(time));
    }
  }
}
