package org.isowatch.analytics.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.RowSink;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * Turns traces, in any cut and nearly any order, into rows of simultaneous SI values on the sample
 * grid of the fastest channel. A value that did not come in time, or is part of a calibration, is
 * NaN.
 */
public final class ChannelAligner {
  /** How long, in data time, a row waits for a prompt channel that is late or out of order. */
  static final long SHORTEST_WAIT = 2 * Nanos.PER_SECOND;

  /** How long it waits at most for one that comes in long records, or by a slow link. */
  static final long LONGEST_WAIT = 15 * Nanos.PER_SECOND;

  /** Channels that start within this of each other do so together. */
  private static final long RAGGED_EDGE = Nanos.PER_SECOND;

  private static final long DELAY_MEMORY = Duration.ofMinutes(5).toNanos();

  private final ChannelFaults faults;
  private final Map<String, SampleQueue> byName = new HashMap<>();
  private final List<SampleQueue> queues = new ArrayList<>();
  private long newest = Long.MIN_VALUE;
  private long maxWait = SHORTEST_WAIT;
  private long maxWaitUntil;
  private long origin;
  private double rate;
  private long rows;

  public ChannelAligner(List<Sensor> channels, ChannelFaults faults) {
    this.faults = faults;
    for (Sensor sensor : channels) {
      SampleQueue queue = new SampleQueue(sensor);
      byName.put(sensor.channel(), queue);
      queues.add(queue);
    }
  }

  /** Takes a trace; one of another channel is ignored. */
  public void add(Trace trace) {
    SampleQueue queue = byName.get(trace.channel());
    if (queue != null) {
      newest = Math.max(newest, trace.timeOf(trace.length() - 1L));
      adaptWaitTo(queue.delayOf(trace, newest));
      queue.add(trace);
    }
  }

  /** Rows wait twice the longest recent delay of any channel, within the two bounds. */
  private void adaptWaitTo(long delay) {
    long needed = Math.max(SHORTEST_WAIT, Math.min(LONGEST_WAIT, 2 * delay));
    if (needed >= maxWait || newest > maxWaitUntil) {
      maxWait = needed;
      maxWaitUntil = newest + DELAY_MEMORY;
    }
  }

  /** Rows per second; known by the time the first row is made. */
  public double rate() {
    return rate;
  }

  /** How many rows lie between two of a channel's samples, rounded up. */
  public int rowsPerSample(int channel) {
    SampleQueue queue = queues.get(channel);
    return queue.isEmpty() ? 1 : (int) Math.max(1, Math.ceil(rate / queue.rate() - 1e-3));
  }

  public int bridgedGaps() {
    return queues.stream().mapToInt(SampleQueue::bridges).sum();
  }

  /** Makes the rows that need wait no longer. */
  public void drain(RowSink sink) {
    if (rate == 0 && !chooseGrid(false)) {
      return;
    }
    while (nextTime() <= newest && !mustWait(nextTime())) {
      emit(sink);
    }
  }

  /** Makes every row that can be made, as no more data is expected. */
  public void flush(RowSink sink) {
    if (rate == 0 && !chooseGrid(true)) {
      return;
    }
    long end =
        nonEmptyQueues()
            .mapToLong(SampleQueue::newest)
            .filter(time -> time >= newest - maxWait / 2)
            .min()
            .orElse(newest);
    while (nextTime() <= end + 1_000) {
      emit(sink);
    }
  }

  private boolean chooseGrid(boolean now) {
    long oldest = nonEmptyQueues().mapToLong(SampleQueue::oldest).min().orElse(Long.MAX_VALUE);
    boolean allHeard = nonEmptyQueues().count() == queues.size();

    if (oldest == Long.MAX_VALUE || !(now || allHeard || newest - oldest >= maxWait)) {
      return false;
    }
    List<SampleQueue> prompt =
        nonEmptyQueues().filter(queue -> queue.oldest() - oldest <= RAGGED_EDGE).toList();
    SampleQueue fastest =
        prompt.stream().max(Comparator.comparingDouble(SampleQueue::rate)).orElseThrow();
    long start = prompt.stream().mapToLong(SampleQueue::oldest).max().orElseThrow();
    rate = fastest.rate();
    origin = fastest.oldest();
    rows = (long) Math.ceil(Nanos.toSeconds(start - origin) * rate - 1e-3);
    return true;
  }

  /** A channel that has fallen further behind than the longest wait holds nobody up. */
  private boolean mustWait(long time) {
    long horizon = newest - maxWait;
    for (SampleQueue queue : queues) {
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
      SampleQueue queue = queues.get(channel);
      int bridges = queue.bridges();
      row[channel] = queue.valueAt(time);
      if (Double.isNaN(row[channel]) && queue.isCalibrationAt(time)) {
        faults.report(channel, SensorFault.Kind.CALIBRATION, time);
      } else if (queue.bridges() > bridges) {
        faults.report(channel, SensorFault.Kind.GAP, time);
      }
    }
    rows++;
    sink.accept(time, row);
  }

  private long nextTime() {
    return origin + Nanos.ofSeconds(rows / rate);
  }

  private Stream<SampleQueue> nonEmptyQueues() {
    return queues.stream().filter(queue -> !queue.isEmpty());
  }
}
