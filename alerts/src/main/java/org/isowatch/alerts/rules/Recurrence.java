package org.isowatch.alerts.rules;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.isowatch.core.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/**
 * Whether one channel's passing fault of one kind recurs so often that somebody must visit. Its
 * times count only while the station is heard, so that an outage does not pass for a cure.
 */
final class Recurrence {
  /** A fault has stopped only after a calm of at least this length. */
  private static final Duration SHORTEST_CALM = Duration.ofHours(1);

  /** A calm holds under this share of the limit. */
  private static final double CALM_SHARE = 0.25;

  /** So many within that time call for a visit. */
  private record Limit(int count, Duration time) {
    /**
     * A channel of a sound station has about 15 spikes, 1.2 steps and up to 100 door slams a day.
     * Each limit is at least six times that, which a Poisson count reaches in under 1e-8 of tries.
     */
    static Limit of(SensorFault.Kind kind) {
      return switch (kind) {
        case STEP -> new Limit(12, Duration.ofDays(1));
        case DISTURBED -> new Limit(150, Duration.ofHours(6));
        default -> new Limit(30, Duration.ofHours(6));
      };
    }
  }

  private final Limit limit;
  private final Deque<Duration> times = new ArrayDeque<>();

  /** Null while the channel is sound. */
  private @Nullable Duration faultySince;

  private Duration calm = SHORTEST_CALM;

  Recurrence(SensorFault.Kind kind) {
    this.limit = Limit.of(kind);
  }

  /** Counts one, which is enough by itself if it has lasted too long to have been mended. */
  void add(Duration time, boolean lasting) {
    times.addLast(time);
    if (times.size() > limit.count) {
      times.removeFirst();
    }
    Duration span = time.minus(times.getFirst());
    boolean frequent = times.size() == limit.count && span.compareTo(limit.time) <= 0;
    if (lasting || (frequent && faultySince == null)) {
      faultySince = time;
      // A fault that took long to show takes as long to show that it has stopped.
      calm = lasting ? SHORTEST_CALM : Collections.max(List.of(SHORTEST_CALM, span));
    }
  }

  /** For a fault that was found before a restart, at a pace that is no longer known. */
  void assumeFaulty(Duration time) {
    faultySince = time;
    calm = limit.time;
  }

  /** To be asked with times that never fall. */
  boolean isFaultyAt(Duration time) {
    if (faultySince != null) {
      Duration from = time.minus(calm);
      if (from.compareTo(faultySince) >= 0
          && times.stream().filter(each -> each.compareTo(from) > 0).count()
              < CALM_SHARE * limit.count) {
        faultySince = null;
        times.clear();
      }
    }
    return faultySince != null;
  }
}
