package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.assessment.ErrorBudget;
import org.jspecify.annotations.Nullable;

/**
 * The displacement across a span through a whole record. The hypothesis that wins in the end is
 * followed once more, and smoothed backwards. Series are by axis and then by row, and are zero
 * where the axis is not seen.
 */
public final class SpanEstimate {
  private final SpanSensors sensors;
  private final List<Interval> intervals;
  private final boolean quietBaseline;
  private final Foresight foresight;

  private final Hypothesis winner;
  private final Doubts doubts;
  private final Doubts noDoubts;
  private final List<List<Smoother.Estimate>> estimates;
  private final double[][] displacement;
  private final int[] intervalOf;
  private final int soundRows;

  /** Gathers a span's rows. */
  public static final class Rows {
    private final SpanSensors sensors;
    private final List<Interval> intervals = new ArrayList<>();

    public Rows(SpanSensors sensors, double rate) {
      this.sensors = sensors;
      intervals.add(new Interval(rate));
    }

    /** Takes the row that the floors have just solved. */
    public void add() {
      Interval last = intervals.get(intervals.size() - 1);
      if (last.isFull()) {
        last = last.next();
        intervals.add(last);
      }
      last.add(sensors);
    }

    public SpanEstimate estimate(boolean quietBaseline, double offsetChange) {
      return new SpanEstimate(sensors, intervals, quietBaseline, offsetChange);
    }
  }

  private SpanEstimate(
      SpanSensors sensors, List<Interval> intervals, boolean quietBaseline, double offsetChange) {
    this.sensors = sensors;
    this.intervals = intervals;
    this.quietBaseline = quietBaseline;
    this.foresight = Foresight.of(intervals, offsetChange);
    this.winner = likeliest();
    this.doubts = new Doubts(sensors);
    this.noDoubts = new Doubts(sensors);
    int sound = 0;
    for (Interval interval : intervals) {
      doubts.note(interval);
      sound += doubts.isSwayComplete() && doubts.isTwistComplete() ? interval.rows() : 0;
    }
    if (!quietBaseline) {
      doubts.doubtAll();
    }
    this.estimates = smoothed(true);
    this.soundRows = quietBaseline && !doubts.isContradicted() ? sound : 0;
    this.intervalOf =
        IntStream.range(0, intervals.size())
            .flatMap(index -> IntStream.range(0, intervals.get(index).rows()).map(row -> index))
            .toArray();
    this.displacement = new double[Axes.COUNT][];
    Arrays.setAll(displacement, this::path);
  }

  /** Each degree of yielding has a bank of its own, as it is held from the start. */
  private Hypothesis likeliest() {
    Hypothesis start = new Hypothesis(sensors, foresight, axis -> null);
    Hypothesis best = bestFrom(start.copy());
    for (int degree = 1; !sensors.span().isLayer() && degree <= StoreyAnchor.FREELY; degree++) {
      start.suffer(Mishap.YIELD);
      Hypothesis yielding = bestFrom(start.copy());
      // Yield that is missed costs more than yield that is suspected, so it starts level with none.
      double handicap = best.mishaps().yielding() == 0 ? Mishap.YIELD.cost : 0;
      if (yielding.findsYield() && yielding.logWeight() + handicap > best.logWeight()) {
        best = yielding;
      }
      if (best.mishaps().onsets().isEmpty()) {
        break;
      }
    }
    return best;
  }

  private Hypothesis bestFrom(Hypothesis first) {
    HypothesisBank bank =
        started(
            HypothesisBank.searching(
                sensors, first, EnumSet.of(Mishap.OFFSET_CHANGE, Mishap.MORE_NOISE)));
    intervals.forEach(bank::advance);
    return bank.leader();
  }

  private HypothesisBank started(HypothesisBank bank) {
    if (!quietBaseline) {
      bank.loseSight();
    }
    return bank;
  }

  /** Only an offset changes at one time. The rest is found late, and held from the start. */
  private List<List<Smoother.Estimate>> smoothed(boolean tilts) {
    List<Smoother> smoothers = Stream.generate(Smoother::new).limit(Axes.COUNT).toList();
    Hypothesis again = new Hypothesis(sensors, foresight, smoothers::get);
    HypothesisBank bank = started(HypothesisBank.following(sensors, again, tilts));
    for (int index = 0; index < intervals.size(); index++) {
      for (Mishaps.Onset onset : winner.mishaps().onsets()) {
        if (index == (onset.mishap() == Mishap.OFFSET_CHANGE ? onset.interval() : 0)) {
          again.suffer(onset.mishap());
        }
      }
      bank.advance(intervals.get(index));
    }
    if (tilts && (bank.isInDoubt() || winner.findsWrongGain())) {
      doubts.contradict();
    }
    return smoothers.stream().map(Smoother::smooth).toList();
  }

  private double[] path(int axis) {
    double[] path = new double[intervalOf.length];
    int first = 0;
    for (int index = 0; index < intervals.size(); index++) {
      Interval.Axis along = intervals.get(index).along(axis);
      for (int row = 0; along.seen && row < intervals.get(index).rows(); row++) {
        double start = index == 0 ? 0 : estimates.get(axis).get(index - 1).displacement();
        double end = estimates.get(axis).get(index).displacement();
        path[first + row] = along.sensorsChanged ? end : along.between(start, end, row);
      }
      first += intervals.get(index).rows();
    }
    return path;
  }

  public double[][] displacement() {
    return displacement;
  }

  /** Null where the span is out of sight. */
  public @Nullable SpanMotion motionAt(int row) {
    Interval interval = intervals.get(intervalOf[row]);
    if (!interval.along(0).seen && !interval.along(1).seen) {
      return null;
    }
    double[] now = new double[Axes.COUNT];
    double[] variance = new double[Axes.COUNT];
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      if (interval.along(axis).seen) {
        now[axis] = displacement[axis][row];
        variance[axis] =
            estimates.get(axis).get(intervalOf[row]).variance()
                + square(scaleError(axis, row))
                + square(gaugeAzimuthError(axis, row));
      }
    }
    return SpanMotion.of(sensors, now, variance, winner);
  }

  private double scaleError(int axis, int row) {
    return (isMeasured(axis, row)
            ? sensors.errors().ofGauges(axis).gain()
            : sensors.errors().scale(axis))
        * displacement[axis][row];
  }

  private double gaugeAzimuthError(int axis, int row) {
    return isMeasured(axis, row)
        ? sensors.errors().ofGauges(axis).azimuth() * displacement[axis == 0 ? 1 : 0][row]
        : 0;
  }

  private boolean isMeasured(int axis, int row) {
    return !Double.isNaN(intervals.get(intervalOf[row]).along(axis).gauge());
  }

  public Doubts doubts() {
    return doubts;
  }

  /** A loss of data casts no doubt on the rows before it. */
  public Doubts doubtsAt(int row) {
    return row < soundRows ? noDoubts : doubts;
  }

  /** Whether yielding explains the record better than elastic storeys do. */
  public boolean showsYield() {
    return winner.findsYield();
  }

  /** The plastic part of storeys' drift at a row, m, along an axis. */
  public double plastic(int axis, int row) {
    return intervals.get(intervalOf[row]).along(axis).seen
        ? estimates.get(axis).get(intervalOf[row]).hysteresis()
        : 0;
  }

  /**
   * The errors of a sum of the axes' displacements at a row, each times a weight; m. Only an
   * itemised budget, which takes another pass, tells the tilt in the shaking from noise.
   */
  public ErrorBudget budgetAt(int row, double[] weights, boolean itemised) {
    List<List<Smoother.Estimate>> untilted = itemised ? smoothed(false) : estimates;
    ErrorSum sum = new ErrorSum(sensors);
    int index = intervalOf[row];
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      if (intervals.get(index).along(axis).seen) {
        sum.addFiltered(
            axis, weights[axis], estimates.get(axis).get(index), untilted.get(axis).get(index));
        sum.addUnfiltered(
            weights[axis] * scaleError(axis, row), weights[axis] * gaugeAzimuthError(axis, row));
      }
    }
    return sum.budget(showsYield());
  }
}
