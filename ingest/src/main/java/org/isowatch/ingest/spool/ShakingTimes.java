package org.isowatch.ingest.spool;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.isowatch.core.waveform.Nanos;

/** When there was shaking lately, by data time, and how hard. */
final class ShakingTimes {
  /** An assessment needs 40 s before the shaking; as much again after it holds the coda. */
  static final long MARGIN_SECONDS = 60;

  private static final long SLOT_SECONDS = 10;
  private static final int REMEMBERED_SLOTS = 1024;

  private final Map<Long, Integer> grades = new LinkedHashMap<>();

  /** Epoch seconds, both included. */
  record Span(long first, long last) {}

  /** Notes an entry's grade. Returns the time that this raises to that grade, if it is news. */
  Optional<Span> note(Entry entry, int grade) {
    long first = slotOf(entry.start());
    long last = slotOf(entry.end());
    if (grade <= Math.min(grades.getOrDefault(first, 0), grades.getOrDefault(last, 0))) {
      return Optional.empty();
    }
    grades.merge(first, grade, Math::max);
    grades.merge(last, grade, Math::max);
    while (grades.size() > REMEMBERED_SLOTS) {
      grades.remove(grades.keySet().iterator().next());
    }
    return Optional.of(
        new Span(
            first * SLOT_SECONDS - MARGIN_SECONDS, (last + 1) * SLOT_SECONDS + MARGIN_SECONDS));
  }

  /** The grade of the hardest shaking within the margin of an entry. */
  int gradeAround(Entry entry) {
    long first = slotOf(entry.start());
    long last = slotOf(entry.end());
    int hardest = 0;
    for (long step = -MARGIN_SECONDS / SLOT_SECONDS;
        step <= MARGIN_SECONDS / SLOT_SECONDS;
        step++) {
      hardest = Math.max(hardest, grades.getOrDefault(first + step, 0));
      hardest = Math.max(hardest, grades.getOrDefault(last + step, 0));
    }
    return hardest;
  }

  private static long slotOf(long time) {
    return Math.floorDiv(time, SLOT_SECONDS * Nanos.PER_SECOND);
  }
}
