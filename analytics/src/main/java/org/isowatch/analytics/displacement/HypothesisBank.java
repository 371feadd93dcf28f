package org.isowatch.analytics.displacement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isowatch.analytics.floors.Axes;

/**
 * Rival hypotheses, each weighed by how well it has predicted the measurements. New ones branch off
 * the leader where it misses, and those that explain nothing are dropped (Andersson, 1985).
 */
final class HypothesisBank {
  /** A new hypothesis has so many intervals to prove itself. */
  private static final int TRIAL = 16;

  /** A layer is anchored loosely, so there it has twice as long, and one in four this long. */
  private static final int LONG_TRIAL = 200;

  /** So many are kept after that, unless they are this far behind the leader in log weight. */
  private static final int SURVIVORS = 3;

  private static final double UNLIKELY = 8;

  /** A wrong gain cannot be tried again later, so it is kept until it is this far behind. */
  private static final double HOPELESS = 32;

  /** The leader has missed once its innovations have cost it this much log-likelihood. */
  private static final double MISSED = 1;

  private static final Comparator<Hypothesis> LIKELIEST_FIRST =
      Comparator.comparing(Hypothesis::isAdmissible)
          .thenComparingDouble(Hypothesis::logWeight)
          .reversed();

  private final SpanSensors sensors;

  private final Set<Mishap> sought;

  private final List<Hypothesis> hypotheses = new ArrayList<>();

  /** Oldest first, and the steps since the oldest. */
  private final List<Fork> forks = new ArrayList<>();

  private final List<Step> steps = new ArrayList<>();
  private SensorNoise noise;

  /** Of whichever hypothesis led at each time. */
  private double misfit;

  private int intervals;
  private double peakSquaredForce;
  private boolean astray;

  private HypothesisBank(SpanSensors sensors, Hypothesis first, Set<Mishap> sought, boolean tilts) {
    this.sensors = sensors;
    this.noise = new SensorNoise(tilts ? sensors.errors().tilt() : 0);
    this.sought = sought;
    hypotheses.add(first);
  }

  /** A bank that looks for a wrong gain, and for the given mishaps at any time. */
  static HypothesisBank searching(SpanSensors sensors, Hypothesis first, Set<Mishap> sought) {
    HypothesisBank bank = new HypothesisBank(sensors, first, sought, true);
    bank.hypotheses.add(first.with(Mishap.WRONG_GAIN));
    return bank;
  }

  /** A bank of one, with or without the sensors' tilt. */
  static HypothesisBank following(SpanSensors sensors, Hypothesis only, boolean tilts) {
    return new HypothesisBank(sensors, only, Set.of(), tilts);
  }

  void advance(Interval interval) {
    if (intervals % Mishaps.CHANGING == 0) {
      prune();
      fork();
    }
    noise = noise.after(interval, sensors.isIntended(0) ? 0 : 1);
    Step step = new Step(interval, noise);
    Hypothesis led = leader();
    misfit -= led.misfit();
    hypotheses.forEach(hypothesis -> hypothesis.advance(step));

    misfit += led.misfit();
    intervals++;
    if (!forks.isEmpty()) {
      steps.add(step);
      branchWhereMissed();
    }
    hypotheses.sort(LIKELIEST_FIRST);
    peakSquaredForce = Math.max(peakSquaredForce, interval.squaredForce());
    if (sensors.swaysWithoutForce(leader().sway(), Math.sqrt(peakSquaredForce))
        && Double.isNaN(interval.along(0).gauge() + interval.along(1).gauge())) {
      astray = true;
      loseSight();
    }
  }

  private void prune() {
    List<Hypothesis> kept = new ArrayList<>();
    int survivors = 0;
    for (Hypothesis each : hypotheses) {
      if (isOnTrial(each, kept) || (survivors++ < SURVIVORS && behind(each) < UNLIKELY)) {
        kept.add(each);
      }
    }
    hypotheses.retainAll(kept);
  }

  /**
   * Of those with a lasting mishap one is enough, and only while it does better than a new one
   * would.
   */
  private boolean isOnTrial(Hypothesis hypothesis, List<Hypothesis> likelier) {
    Mishaps.Onset last = hypothesis.mishaps().last();
    if (last == null || hypothesis == leader()) {
      return false;
    }
    int age = intervals - last.interval();
    double behind = behind(hypothesis);
    return switch (last.mishap()) {
      case OFFSET_CHANGE -> age < trialFrom(last.interval());
      case OFFSET_LEAP -> age <= Mishaps.CHANGING;
      case WRONG_GAIN -> behind < HOPELESS && !hypothesis.rulesOutWrongGain();
      case MORE_NOISE, YIELD, FAILURE ->
          behind < last.mishap().cost
              && likelier.stream()
                  .skip(1)
                  .map(other -> other.mishaps().last())
                  .noneMatch(other -> other != null && other.mishap() == last.mishap());
    };
  }

  private int trialFrom(int interval) {
    if (!sensors.span().isLayer()) {
      return TRIAL;
    }
    return interval % (4 * Mishaps.CHANGING) == 0 ? LONG_TRIAL : 2 * TRIAL;
  }

  private double behind(Hypothesis hypothesis) {
    return leader().logWeight() - hypothesis.logWeight();
  }

  private void fork() {
    forks.removeIf(fork -> intervals - fork.interval() >= trialFrom(fork.interval()));
    int needed = forks.isEmpty() ? 0 : intervals - forks.get(0).interval();
    steps.subList(0, steps.size() - needed).clear();
    if (!sought.isEmpty()) {
      forks.add(new Fork(leader().copy(), intervals, misfit));
    }
  }

  /** The leader's misfit is largest since the oldest fork. */
  private void branchWhereMissed() {
    while (!forks.isEmpty() && misfit - forks.get(0).misfit() >= MISSED) {
      Fork fork = forks.remove(0);
      List<Step> since = steps.subList(steps.size() - (intervals - fork.interval()), steps.size());
      for (Mishap mishap : sought) {
        boolean stale = mishap != Mishap.OFFSET_CHANGE && since.size() > TRIAL;
        if (!stale && fork.leader().mishaps().count(mishap) < mishap.mostTimes) {
          Hypothesis rival = fork.leader().with(mishap);
          since.forEach(rival::advance);
          hypotheses.add(rival);
        }
      }
    }
  }

  /** For when the span may be anywhere. */
  void loseSight() {
    forks.clear();
    hypotheses.forEach(hypothesis -> IntStream.range(0, Axes.COUNT).forEach(hypothesis::loseSight));
  }

  void restartFrom(Hypothesis other) {
    forks.clear();
    hypotheses.clear();
    hypotheses.add(other.copy());
  }

  /** Whether the estimate has been found far off, or the gain of a sensor is. */
  boolean isInDoubt() {
    return astray || leader().findsWrongGain();
  }

  Hypothesis leader() {
    return hypotheses.get(0);
  }

  /** Likeliest first. */
  List<Hypothesis> hypotheses() {
    return hypotheses;
  }
}
