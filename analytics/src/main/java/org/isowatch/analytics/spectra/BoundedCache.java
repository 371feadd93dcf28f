package org.isowatch.analytics.spectra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Remembers what is costly to work out and never changes, for a few keys. Safe for several threads.
 */
final class BoundedCache<K, V> {
  private static final int MOST = 64;

  private final Map<K, V> known = new ConcurrentHashMap<>();

  V get(K key, Supplier<V> work) {
    if (known.size() > MOST) {
      known.clear();
    }
    return known.computeIfAbsent(key, missing -> work.get());
  }
}
