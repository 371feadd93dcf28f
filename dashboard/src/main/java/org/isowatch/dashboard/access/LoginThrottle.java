package org.isowatch.dashboard.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spaces out guesses at passwords. A wait falls only on a source that has itself failed, never on a
 * name, so a stranger cannot lock a user out. A source is an address, or a browser from which the
 * user has logged in before.
 */
final class LoginThrottle {
  private static final int FREE_AT_ONE_NAME = 5;
  private static final int FREE_AT_ALL_NAMES = 20;

  /** With this many failures from all sources, a name gives each source a single free try. */
  private static final int UNDER_ATTACK = 30;

  private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
  private static final Duration MEMORY = Duration.ofMinutes(15);
  private static final int MOST_TALLIES = 30_000;

  /** Null stands for all. */
  private record Key(@Nullable String source, @Nullable String name) {}

  private record Tally(int failures, Instant last) {
    Duration waitAt(Instant now, int free) {
      if (failures < free) {
        return Duration.ZERO;
      }
      Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(failures - free, 10));
      Duration left =
          Duration.between(now, last.plus(Collections.min(List.of(doubled, LONGEST_WAIT))));
      return left.isNegative() ? Duration.ZERO : left;
    }
  }

  private final Map<Key, Tally> oldestFirst = new LinkedHashMap<>();

  /**
   * Returns how long the source must still wait. If that is zero the try may go ahead, and counts
   * as failed from now on, so that tries sent together gain nothing.
   */
  synchronized Duration admit(String source, String name, Instant now) {
    Key pair = new Key(source, name);
    Key fromSource = new Key(source, null);
    Key atName = new Key(null, name);
    int free = tally(atName, now).failures >= UNDER_ATTACK ? 1 : FREE_AT_ONE_NAME;
    Duration wait =
        Collections.max(
            List.of(
                tally(pair, now).waitAt(now, free),
                tally(fromSource, now).waitAt(now, FREE_AT_ALL_NAMES)));
    if (wait.isZero()) {
      List.of(pair, fromSource, atName).forEach(key -> count(key, now));
    }
    return wait;
  }

  /** Failures at other names stand, or one's own login would pay for guesses at them. */
  synchronized void succeeded(String source, String name) {
    oldestFirst.remove(new Key(source, name));
    for (Key key : List.of(new Key(source, null), new Key(null, name))) {
      oldestFirst.computeIfPresent(key, (same, tally) -> new Tally(tally.failures - 1, tally.last));
    }
  }

  private Tally tally(Key key, Instant now) {
    Tally tally = oldestFirst.get(key);
    // A time in the future means that the clock was set back.
    boolean current =
        tally != null
            && tally.last.plus(MEMORY).isAfter(now)
            && tally.last.isBefore(now.plus(FIRST_WAIT));
    return tally != null && current ? tally : new Tally(0, now);
  }

  private void count(Key key, Instant now) {
    Tally counted = new Tally(tally(key, now).failures + 1, now);
    oldestFirst.remove(key);
    oldestFirst.put(key, counted);
    if (oldestFirst.size() > MOST_TALLIES) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
  }
}
