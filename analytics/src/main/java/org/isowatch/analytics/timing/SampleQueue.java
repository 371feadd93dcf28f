package org.isowatch.analytics.timing;

import java.util.Arrays;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * One channel's samples that wait to be aligned, in time order and each once. A sample of a
 * calibration is NaN: it keeps its place, so that no row waits for it and no bridge replaces it.
 */
final class SampleQueue {
  /** Times this close are the same: miniSEED 2 keeps only microseconds. */
  private static final long SAME_TIME = 2_000;

  /** A hole is bridged if it is one sample, or no longer than this. */
  private static final long LONGEST_BRIDGE = Nanos.ofSeconds(0.05);

  private static final int SMALLEST = 48;

  private final double scale;

  private long[] times = new long[SMALLEST];
  private double[] values = new double[SMALLEST];
  private int head;
  private int size;
  private double rate;
  private long step;
  private long lastBridge = Long.MIN_VALUE;
  private int bridges;

  SampleQueue(Sensor sensor) {
    this.scale = sensor.scale();
  }

  void add(Trace trace) {
    rate = trace.rate();
    step = Nanos.ofSeconds(1 / rate);
    makeRoom(trace.length());
    // Most rates have a step of whole nanoseconds, which spares a division for each sample.
    boolean even = step * rate == Nanos.PER_SECOND;
    double factor = trace.flags().calibration() ? Double.NaN : scale;
    for (int index = 0; index < trace.length(); index++) {
      insert(
          even ? trace.start() + index * step : trace.timeOf(index),
          factor * trace.samples()[index]);
    }
  }

  /** How far the samples of a trace that are news lie behind a time; zero if it has none. */
  long delayOf(Trace trace, long now) {
    if (isEmpty()) {
      return now - trace.start();
    }
    return trace.end() > newest() + step ? now - Math.max(trace.start(), newest()) : 0;
  }

  private void makeRoom(int count) {
    if (size + count > times.length) {
      int capacity = Math.max(SMALLEST, 2 * (size - head + count));
      if (capacity > times.length || 4 * capacity < times.length) {
        times = Arrays.copyOfRange(times, head, head + capacity);
        values = Arrays.copyOfRange(values, head, head + capacity);
      } else {
        System.arraycopy(times, head, times, 0, size - head);
        System.arraycopy(values, head, values, 0, size - head);
      }
      size -= head;
      head = 0;
    }
  }

  /** A sample within half a step of another is a repeat; one before the head is too late. */
  private void insert(long time, double value) {
    int place = size;
    if (!isEmpty() && time < newest() + step / 2) {
      int found = Arrays.binarySearch(times, head, size, time - step / 2);
      place = found >= 0 ? found + 1 : -found - 1;
      if (place == head || (place < size && times[place] < time + step / 2)) {
        return;
      }
      System.arraycopy(times, place, times, place + 1, size - place);
      System.arraycopy(values, place, values, place + 1, size - place);
    }
    times[place] = time;
    values[place] = value;
    size++;
  }

  boolean isEmpty() {
    return head == size;
  }

  long oldest() {
    return times[head];
  }

  long newest() {
    return times[size - 1];
  }

  double rate() {
    return rate;
  }

  int bridges() {
    return bridges;
  }

  /** Whether samples lie at a time, or around it with none missing. Earlier ones are let go. */
  boolean covers(long time) {
    while (head + 1 < size && times[head + 1] <= time + SAME_TIME) {
      head++;
    }
    return isAt(time) || spanAround(time) <= step * 9 / 5;
  }

  /** The SI value at a time, linear between samples; NaN in a hole too long to bridge. */
  double valueAt(long time) {
    if (!covers(time)) {
      if (spanAround(time) > longestBridge(step)) {
        return Double.NaN;
      }
      bridges += times[head] == lastBridge ? 0 : 1;
      lastBridge = times[head];
    }
    if (isAt(time)) {
      return values[head];
    }
    return values[head]
        + (values[head + 1] - values[head]) * (time - times[head]) / spanAround(time);
  }

  /** The longest time between two samples that a value is taken from, at a given step. */
  static long longestBridge(long step) {
    return Math.max(step * 5 / 2, LONGEST_BRIDGE);
  }

  /** Whether the value just asked for, at this time, was lost to a calibration. */
  boolean isCalibrationAt(long time) {
    return isAt(time)
        ? Double.isNaN(values[head])
        : spanAround(time) <= longestBridge(step) && Double.isNaN(values[head] + values[head + 1]);
  }

  private boolean isAt(long time) {
    return !isEmpty() && Math.abs(times[head] - time) <= SAME_TIME;
  }

  private long spanAround(long time) {
    return head + 1 < size && times[head] < time ? times[head + 1] - times[head] : Long.MAX_VALUE;
  }
}
