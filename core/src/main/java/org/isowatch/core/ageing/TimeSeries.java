package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;

/**
 * Values at any times.
 *
 * @param times rising, in seconds since 1970
 * @param values finite
 */
public record TimeSeries(String name, @JsonProperty("epoch_s") long[] times, double[] values) {

  public static TimeSeries empty(String name) {
    return new TimeSeries(name, new long[0], new double[0]);
  }

  public int size() {
    return times.length;
  }

  /** The number of values before a time. */
  public int countBefore(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 1;
  }

  /** From one time up to another. */
  public TimeSeries between(long from, long to) {
    int first = countBefore(from);
    int end = Math.max(first, countBefore(to));
    return new TimeSeries(
        name, Arrays.copyOfRange(times, first, end), Arrays.copyOfRange(values, first, end));
  }

  /** Linear between values that are at most so many seconds apart; else NaN. */
  public double at(long time, long widestGap) {
    int after = countBefore(time);
    if (after < size() && times[after] == time) {
      return values[after];
    }
    if (after == 0 || after == size() || times[after] - times[after - 1] > widestGap) {
      return Double.NaN;
    }
    return values[after - 1]
        + (values[after] - values[after - 1])
            * (time - times[after - 1])
            / (times[after] - times[after - 1]);
  }
}
