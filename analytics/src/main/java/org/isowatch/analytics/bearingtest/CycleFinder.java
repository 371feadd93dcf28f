package org.isowatch.analytics.bearingtest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a displacement history into full cycles. A cycle passes a peak and a trough, and ends where
 * it began: at the centre, at the record's first displacement, or at a peak. Of all such spans,
 * those are taken that cover the most travel without overlap (weighted interval scheduling).
 */
final class CycleFinder {

  /** A cycle may end this share of its range from its start, or a little over one sample's step. */
  private static final double CLOSURE = 0.025;

  private static final double STEPS_SHORT = 1.3;
  private static final double WIDEST_CLOSURE = 0.3;

  /**
   * Its middle may lie this share of its range off the centre. More, and its amplitude is ramping.
   */
  private static final double LOPSIDED = 0.05;

  /** Where they cover the same travel, cycles from the centre win: test programmes count so. */
  private static final double OFF_CENTRE_WORTH = 0.98;

  /** A cycle between two fractional indices. */
  record Span(double from, double to, double worth) {}

  private final double[] x;
  private final double gate;
  private final int[] turns;
  private final List<Span> candidates = new ArrayList<>();

  private CycleFinder(double[] x, double gate) {
    this.x = x;
    this.gate = gate;
    this.turns = Reversals.in(x, gate);
  }

  /** In the order of the test. */
  static List<Span> find(double[] x, double gate) {
    return new CycleFinder(x, gate).find();
  }

  private List<Span> find() {
    int last = turns.length - 1;
    if (last > 2) {
      double centre =
          Samples.median(IntStream.range(1, last - 1).mapToDouble(this::middle).toArray());
      for (int turn = 1; turn + 1 < last; turn++) {
        double offCentre = Math.min(Math.abs(middle(turn) - centre), Math.abs(middle(turn) - x[0]));
        double lopsided = offCentre / range(turn);
        if (lopsided <= LOPSIDED || closes(turn) || closes(turn - 1)) {
          double worth = range(turn) * (1 - Math.min(lopsided, LOPSIDED));
          addThrough(centre, turn, worth);
          addThrough(x[0], turn, OFF_CENTRE_WORTH * worth);
        }
      }
    }
    for (int turn = 0; turn + 2 <= last; turn++) {
      // Out from zero and back, with nothing else, is half a cycle.
      if (closes(turn) && (last > 2 || Math.abs(middle(turn)) < range(turn) / 4)) {
        double range = Math.min(range(turn), range(turn + 1));
        candidates.add(new Span(turns[turn], turns[turn + 2], OFF_CENTRE_WORTH * range));
      }
    }
    return bestOf(candidates);
  }

  private double middle(int turn) {
    return (x[turns[turn]] + x[turns[turn + 1]]) / 2;
  }

  private double range(int turn) {
    return Math.abs(x[turns[turn]] - x[turns[turn + 1]]);
  }

  /** Whether the motion comes back to this turn's displacement at the next turn but one. */
  private boolean closes(int turn) {
    int from = turns[turn];
    int to = turns[turn + 2];
    double step = Math.max(Math.abs(x[from + 1] - x[from]), Math.abs(x[to] - x[to - 1]));
    return Math.abs(x[to] - x[from]) <= tolerance(range(turn), step);
  }

  private double tolerance(double range, double step) {
    return Math.min(
        WIDEST_CLOSURE * range, Math.max(Math.max(CLOSURE * range, gate / 2), STEPS_SHORT * step));
  }

  /** The cycle that leaves a level, passes this turn and the next, and comes back to the level. */
  private void addThrough(double level, int turn, double worth) {
    if ((x[turns[turn]] - level) * (x[turns[turn + 1]] - level) >= 0) {
      return;
    }
    double from = reach(level, turns[turn], turns[turn - 1], range(turn));
    double to = reach(level, turns[turn + 1], turns[turn + 2], range(turn));
    if (!Double.isNaN(from + to)) {
      double gap = Math.abs(Samples.at(x, from) - Samples.at(x, to));
      candidates.add(new Span(from, to, worth - gap / 2));
    }
  }

  /** Where a stroke, followed from a peak either way in time, first meets a level; else NaN. */
  private double reach(double level, int peak, int end, double range) {
    int way = Integer.signum(end - peak);
    double side = Math.signum(x[peak] - level);
    for (int index = peak; index != end; index += way) {
      if (side * (x[index + way] - level) <= 0) {
        // From the earlier sample, so that one cycle's end is exactly the next one's start.
        int earlier = Math.min(index, index + way);
        return earlier + (level - x[earlier]) / (x[earlier + 1] - x[earlier]);
      }
    }
    double step = Math.abs(x[end] - x[end - way]);
    return Math.abs(x[end] - level) <= tolerance(range, step) ? end : Double.NaN;
  }

  private static List<Span> bestOf(List<Span> candidates) {
    record Choice(double worth, Span last, @Nullable Choice before) {}
    NavigableMap<Double, Choice> bestUntil = new TreeMap<>();
    Choice best = null;
    for (Span span : candidates.stream().sorted(Comparator.comparingDouble(Span::to)).toList()) {
      Map.Entry<Double, Choice> room = bestUntil.floorEntry(span.from);
      Choice before = room == null ? null : room.getValue();
      double worth = span.worth + (before == null ? 0 : before.worth);
      if (best == null || worth > best.worth) {
        best = new Choice(worth, span, before);
        bestUntil.put(span.to, best);
      }
    }
    List<Span> chosen = new ArrayList<>();
    for (Choice choice = best; choice != null; choice = choice.before) {
      chosen.add(choice.last);
    }
    Collections.reverse(chosen);
    return chosen;
  }
}
