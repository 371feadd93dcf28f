package org.isowatch.analytics.displacement;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The mishaps that a {@link Hypothesis} holds to have happened.
 *
 * @param onsets oldest first
 * @param yielding the degree to which storeys may yield, from 0 to {@link StoreyAnchor#FREELY}
 * @param noiseFactor how many times more the sensors err in shaking than they usually do
 */
record Mishaps(List<Onset> onsets, int yielding, double noiseFactor) {
  static final Mishaps NONE = new Mishaps(List.of(), 0, 1);

  /** An offset that changes does so within this many intervals. */
  static final int CHANGING = 8;

  private static final double MORE_NOISE = 4;

  /** Offsets that change again and again could explain any motion, so each change costs more. */
  private static final double REPEAT_COST = 1.5;

  /** A mishap, and the number of the interval in which it began. */
  record Onset(Mishap mishap, int interval) {}

  Mishaps and(Mishap mishap, int interval) {
    int degree =
        mishap == Mishap.FAILURE
            ? StoreyAnchor.FREELY
            : yielding + (mishap == Mishap.YIELD ? 1 : 0);
    return new Mishaps(
        Stream.concat(onsets.stream(), Stream.of(new Onset(mishap, interval))).toList(),
        Math.min(StoreyAnchor.FREELY, degree),
        noiseFactor * (mishap == Mishap.MORE_NOISE ? MORE_NOISE : 1));
  }

  /** Minus the logarithm of the prior odds of one more. */
  double costOf(Mishap mishap) {
    int repeats =
        mishap.movesOffset() ? count(Mishap.OFFSET_CHANGE) + count(Mishap.OFFSET_LEAP) : 0;
    return mishap.cost * Math.pow(REPEAT_COST, repeats);
  }

  int count(Mishap mishap) {
    int count = 0;
    for (Onset onset : onsets) {
      count += onset.mishap == mishap ? 1 : 0;
    }
    return count;
  }

  /** Null if there has been none. */
  @Nullable Onset last() {
    return onsets.isEmpty() ? null : onsets.get(onsets.size() - 1);
  }

  /** The change of an offset that is under way in an interval, if any. */
  @Nullable Mishap offsetChangeIn(int interval) {
    for (int index = onsets.size() - 1;
        index >= 0 && interval < onsets.get(index).interval + CHANGING;
        index--) {
      if (onsets.get(index).mishap.movesOffset()) {
        return onsets.get(index).mishap;
      }
    }
    return null;
  }
}
