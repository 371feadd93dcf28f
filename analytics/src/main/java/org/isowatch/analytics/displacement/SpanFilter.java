package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.building.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The live displacement across a span, by the shear-aided method. Integrated acceleration is right
 * from one moment to the next, but drifts. The shear through the span, read by its law, is rough
 * but cannot drift. Kalman filters take the best of both, one for each {@link Hypothesis}.
 */
public final class SpanFilter {
  /** A hypothesis is still plausible within this much of the leader's log weight. */
  private static final double PLAUSIBLE = 6;

  /** A bank that is this far behind goes on from the other's leader. */
  private static final double REFUTED = 200;

  private final SpanSensors sensors;

  /** Likeliest first. */
  private final List<HypothesisBank> banks = new ArrayList<>();

  private final Doubts doubts;
  private final double[] displacement = new double[Axes.COUNT];
  private final double[] variance = new double[Axes.COUNT];
  private Interval interval;
  private Hypothesis shown;
  private int rowsWithWrongGain;

  /** Without a quiet baseline, the span may be anywhere at the start. */
  public SpanFilter(SpanSensors sensors, double rate, boolean quietBaseline) {
    this.sensors = sensors;
    banks.add(
        HypothesisBank.searching(
            sensors,
            new Hypothesis(sensors, Foresight.NONE, axis -> null),
            EnumSet.of(Mishap.OFFSET_CHANGE, Mishap.OFFSET_LEAP, Mishap.MORE_NOISE)));
    if (!sensors.span().isLayer()) {
      // Apart, or an offset that seemed to explain the first yielding would hide all the rest.
      banks.add(
          HypothesisBank.searching(
              sensors,
              new Hypothesis(sensors, Foresight.NONE, axis -> null),
              EnumSet.of(Mishap.YIELD, Mishap.FAILURE)));
    }
    this.doubts = new Doubts(sensors);
    this.interval = new Interval(rate);
    this.shown = leader();
    if (!quietBaseline) {
      banks.forEach(HypothesisBank::loseSight);
      doubts.doubtAll();
    }
  }

  /** Takes the row that the floors have just solved; null while the span is out of sight. */
  public @Nullable SpanMotion advance() {
    interval.add(sensors);
    rowsWithWrongGain += rowsWithWrongGain > 0 || leader().findsWrongGain() ? 1 : 0;
    doubts.note(interval);
    boolean seen = interval.along(0).seen || interval.along(1).seen;
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      Interval.Axis along = interval.along(axis);
      // Until the filters have heard of it, nothing is known after a change of sensors.
      boolean known = along.seen && !along.sensorsChanged;
      double gauge = known ? sensors.gauge(axis) : 0;
      if (Double.isNaN(gauge)) {
        displacement[axis] = shown.displacementAfter(interval, axis);
        variance[axis] = shown.along(axis).variance(State.DISPLACEMENT);
      } else {
        Tolerances errors = sensors.errors().ofGauges(axis);
        displacement[axis] = gauge;
        variance[axis] = square(gauge) * (square(errors.gain()) + square(errors.azimuth()));
      }
    }
    if (interval.isFull()) {
      advanceBanks();
      interval = interval.next();
      shown = leastAlarming();
      if (banks.get(0).isInDoubt()) {
        doubts.contradict();
      }
    }
    return seen ? SpanMotion.of(sensors, displacement, variance, shown) : null;
  }

  private void advanceBanks() {
    banks.forEach(bank -> bank.advance(interval));
    banks.sort(Comparator.comparingDouble(bank -> -bank.leader().logWeight()));
    HypothesisBank last = banks.get(banks.size() - 1);
    if (last.leader().logWeight() < leader().logWeight() - REFUTED) {
      last.restartFrom(leader());
    }
  }

  private Hypothesis leader() {
    return banks.get(0).leader();
  }

  /** While a fault of a sensor explains the data as well as movement does, it is no alarm. */
  private Hypothesis leastAlarming() {
    double floor = leader().logWeight() - PLAUSIBLE;
    return banks.stream()
        .flatMap(bank -> bank.hypotheses().stream())
        .filter(each -> each.logWeight() >= floor && each.isAdmissible())
        .min(Comparator.comparingDouble(Hypothesis::sway))
        .orElse(leader());
  }

  /** True for the first row after a gain was found far off, which voids all before it. */
  public boolean hasJustFoundWrongGain() {
    return rowsWithWrongGain == 1;
  }

  public Doubts doubts() {
    return doubts;
  }
}
