package org.isowatch.analytics.timing;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A set of times, built from closed intervals that come in any order. */
final class TimeSpans {
  private final NavigableMap<Long, Long> endsByStart = new TreeMap<>();

  void add(long from, long to) {
    Map.Entry<Long, Long> earlier = endsByStart.floorEntry(from);
    long start = earlier != null && earlier.getValue() >= from ? earlier.getKey() : from;
    Map<Long, Long> merged = endsByStart.subMap(start, true, to, true);
    long end = merged.values().stream().reduce(to, Math::max);
    merged.clear();
    endsByStart.put(start, end);
  }

  boolean contains(long time) {
    Map.Entry<Long, Long> span = endsByStart.floorEntry(time);
    return span != null && span.getValue() >= time;
  }

  void forgetBefore(long time) {
    while (!endsByStart.isEmpty() && endsByStart.firstEntry().getValue() < time) {
      endsByStart.pollFirstEntry();
    }
  }
}
