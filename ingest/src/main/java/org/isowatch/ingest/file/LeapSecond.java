package org.isowatch.ingest.file;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * A recorder samples on through a leap second, which times since 1970 do not count, so that its
 * next record seems to start a second early. Moving what follows a second later keeps every sample.
 */
final class LeapSecond {
  private LeapSecond() {}

  /** The pieces, given in the order in which they were recorded, without such a step back. */
  static List<Trace> bridge(List<Trace> pieces, Consumer<String> notes) {
    Map<String, Trace> previous = new HashMap<>();
    for (Trace piece : pieces) {
      Trace before = previous.put(piece.channel(), piece);
      if (before != null
          && continues(before, piece.start() + Nanos.PER_SECOND)
          && !continues(before, piece.start())
          && !repeats(before, piece)) {
        long midnight = halfYearOf(piece.start());
        if (before.start() < midnight + Nanos.PER_SECOND) {
          notes.accept(
              "The record runs through the leap second before "
                  + Nanos.toInstant(midnight)
                  + ". Later samples are dated one second later than UTC.");
          return shiftedFrom(midnight, pieces);
        }
      }
    }
    return pieces;
  }

  /** Every channel must move, also one that has a gap there, or they would part by a second. */
  private static List<Trace> shiftedFrom(long midnight, List<Trace> pieces) {
    Map<String, Trace> previous = new HashMap<>();
    Set<String> moved = new HashSet<>();
    List<Trace> bridged = new ArrayList<>();
    for (Trace piece : pieces) {
      Trace before = previous.put(piece.channel(), piece);
      boolean after = piece.start() >= midnight;
      if (after && (before == null || !continues(before, piece.start()))) {
        moved.add(piece.channel());
      }
      bridged.add(
          after && moved.contains(piece.channel()) ? piece.shifted(Nanos.PER_SECOND) : piece);
    }
    return bridged;
  }

  /** A second that is sent twice steps back in the same way, but with the same samples. */
  private static boolean repeats(Trace before, Trace piece) {
    int from = Math.max(0, before.length() - (int) Math.round(before.rate()));
    int shared = Math.min(before.length() - from, piece.length());
    return Arrays.equals(before.samples(), from, from + shared, piece.samples(), 0, shared);
  }

  private static boolean continues(Trace before, long start) {
    return Math.abs(Nanos.toSeconds(start - before.end())) * before.rate() <= 0.5;
  }

  /** The last 1 January or 1 July, the days before which leap seconds are inserted. */
  private static long halfYearOf(long time) {
    LocalDate day = LocalDate.ofInstant(Nanos.toInstant(time), ZoneOffset.UTC);
    LocalDate first = LocalDate.of(day.getYear(), day.getMonthValue() < 7 ? 1 : 7, 1);
    return Nanos.of(first.atStartOfDay().toInstant(ZoneOffset.UTC));
  }
}
