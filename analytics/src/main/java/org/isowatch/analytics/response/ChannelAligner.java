package org.isowatch.analytics.response;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * Turns traces, in any cut and nearly any order, into rows of simultaneous SI values on the sample
 * grid of the fastest channel. A value that did not come in time is NaN.
 */
final class ChannelAligner {
  /** How long, in data time, a row waits for a prompt channel that is late or out of order. */
  static final long PATIENCE = 2 * Nanos.PER_SECOND;

  /** How long it waits at most for one that comes in long records, or by a slow link. */
  static final long LONGEST_WAIT = 15 * Nanos.PER_SECOND;

  /** Channels that start within this of each other do so together. */
  private static final long RAGGED_EDGE = Nanos.PER_SECOND;

  private static final long DELAY_MEMORY = Duration.ofMinutes(5).toNanos();

  private final Faults faults;
  private final Map<String, ChannelQueue> byName = new HashMap<>();
  private final List<ChannelQueue> queues = new ArrayList<>();
  private long newest = Long.MIN_VALUE;
  private long patience = PATIENCE;
  private long patienceUntil;
  private long origin;
  private double rate;
  private long rows;

  ChannelAligner(List<Sensor> channels, Faults faults) {
    this.faults = faults;
    for (Sensor sensor : channels) {
      ChannelQueue queue = new ChannelQueue(sensor);
      byName.put(sensor.channel(), queue);
      queues.add(queue);
    }
  }

  /** Takes a trace; one of another channel is ignored. */
  void add(Trace trace) {
    ChannelQueue queue = byName.get(trace.channel());
    if (queue != null) {
      newest = Math.max(newest, trace.timeOf(trace.length() - 1L));
      learn(queue.delayOf(trace, newest));
      queue.add(trace);
    }
  }

  /** Rows wait twice the longest recent delay of any channel, within the two bounds. */
  private void learn(long delay) {
    long needed = Math.max(PATIENCE, Math.min(LONGEST_WAIT, 2 * delay));
    if (needed >= patience || newest > patienceUntil) {
      patience = needed;
      patienceUntil = newest + DELAY_MEMORY;
    }
  }

  /** Rows per second; known by the time the first row is made. */
  double rate() {
    return rate;
  }

  /** How many rows lie between two of a channel's samples, rounded up. */
  int rowsPerSample(int channel) {
    ChannelQueue queue = queues.get(channel);
    return queue.isEmpty() ? 1 : (int) Math.max(1, Math.ceil(rate / queue.rate() - 1e-3));
  }

  int bridgedGaps() {
    return queues.stream().mapToInt(ChannelQueue::bridges).sum();
  }

  /** Makes the rows that need wait no longer. */
  void drain(RowSink sink) {
    if (rate == 0 && !chooseGrid(false)) {
      return;
    }
    while (nextTime() <= newest && !mustWait(nextTime())) {
      emit(sink);
    }
  }

  /** Makes every row that can be made, as no more data is expected. */
  void flush(RowSink sink) {
    if (rate == 0 && !chooseGrid(true)) {
      return;
    }
    long end =
        heard()
            .mapToLong(ChannelQueue::newest)
            .filter(time -> time >= newest - patience / 2)
            .min()
            .orElse(newest);
    while (nextTime() <= end + 1_000) {
      emit(sink);
    }
  }

  private boolean chooseGrid(boolean now) {
    long oldest = heard().mapToLong(ChannelQueue::oldest).min().orElse(Long.MAX_VALUE);
    boolean allHeard = heard().count() == queues.size();

    if (oldest == Long.MAX_VALUE || !(now || allHeard || newest - oldest >= patience)) {
      return false;
    }
    List<ChannelQueue> prompt =
        heard().filter(queue -> queue.oldest() - oldest <= RAGGED_EDGE).toList();
    ChannelQueue fastest =
        prompt.stream().max(Comparator.comparingDouble(ChannelQueue::rate)).orElseThrow();
    long start = prompt.stream().mapToLong(ChannelQueue::oldest).max().orElseThrow();
    rate = fastest.rate();
    origin = fastest.oldest();
    rows = (long) Math.ceil(Nanos.toSeconds(start - origin) * rate - 1e-3);
    return true;
  }

  /** A channel that has fallen further behind than our patience holds nobody up. */
  private boolean mustWait(long time) {
    long horizon = newest - patience;
    for (ChannelQueue queue : queues) {
      if (time > horizon && !queue.isEmpty() && queue.newest() > horizon && !queue.covers(time)) {
        return true;
      }
    }
    return false;
  }

  private void emit(RowSink sink) {
    long time = nextTime();
    double[] row = new double[queues.size()];
    for (int channel = 0; channel < row.length; channel++) {
      ChannelQueue queue = queues.get(channel);
      int bridges = queue.bridges();
      row[channel] = queue.valueAt(time);
      if (queue.bridges() > bridges) {
        faults.report(channel, SensorFault.Kind.GAP, time);
      }
    }
    rows++;
    sink.accept(time, row);
  }

  private long nextTime() {
    return origin + Nanos.ofSeconds(rows / rate);
  }

  private Stream<ChannelQueue> heard() {
    return queues.stream().filter(queue -> !queue.isEmpty());
  }
}
