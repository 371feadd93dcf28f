package org.isowatch.analytics.health;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/**
 * Compares parallel sensors through one event, and marks as faulty one that the others contradict:
 * reversed, out of scale, or unresponsive to the shaking. At rest there is no signal to show any of
 * these.
 */
public final class CrossCheck {
  /** Velocities are compared about this often, s. */
  private static final double INTERVAL = 0.05;

  private final ChannelLayout layout;
  private final ChannelFaults faults;
  private final int rowsPerStep;
  private final double step;
  private final List<BandPassVelocity> velocities = new ArrayList<>();
  private final List<SensorPair> pairs = new ArrayList<>();
  private final List<GaugeCheck> gauges = new ArrayList<>();
  private final @Nullable VerticalPairs verticals;
  private final BitSet faulty = new BitSet();
  private final BitSet unconfirmed = new BitSet();
  private long rows;

  public CrossCheck(ChannelLayout layout, ChannelFaults faults, double rate) {
    this.layout = layout;
    this.faults = faults;
    this.rowsPerStep = (int) Math.max(1, INTERVAL * rate);
    this.step = rowsPerStep / rate;
    this.verticals = layout.vertical().length > 1 ? new VerticalPairs(layout) : null;
    for (int channel = 0; channel < layout.channels().size(); channel++) {
      velocities.add(
          new BandPassVelocity(!layout.isAccelerometer(channel), step, layout.fixedBasePeriod()));
      GaugeCheck.of(layout, channel).ifPresent(gauges::add);
    }
    for (int lower : layout.horizontal()) {
      for (int upper : layout.horizontal()) {
        if (layout.precedes(lower, upper) && layout.parallelism(lower, upper) != 0) {
          pairs.add(
              new SensorPair(layout, lower, upper, layout.distanceBetweenLines(lower, upper)));
        }
      }
    }
  }

  /** Takes a row without offsets. */
  public void accept(double[] row) {
    for (int channel = 0; channel < row.length; channel++) {
      velocities.get(channel).add(faulty.get(channel) ? Double.NaN : row[channel]);
    }
    if (++rows % rowsPerStep == 0) {
      advance();
      check(pairs, pair -> pair.likelierFaulty().stream().boxed().toList());
      checkGauges();
      if (verticals != null) {
        verticals.advance(velocities, step);
        check(verticals.pairs(), verticals::suspectsOf);
      }
      confirmGains();
    }
  }

  private void advance() {
    velocities.forEach(BandPassVelocity::advance);
    double[] levelEnergies = new double[layout.building().levels().size()];
    for (int channel : layout.horizontal()) {
      int level = layout.levelOf(channel);
      double energy = velocities.get(channel).energy();
      levelEnergies[level] = energy > levelEnergies[level] ? energy : levelEnergies[level];
    }
    pairs.forEach(pair -> pair.advance(velocities, levelEnergies, step));
    gauges.forEach(gauge -> gauge.advance(velocities, levelEnergies, step));
  }

  /**
   * Settles at most one mismatch in a step, as the votes change once a sensor is gone.
   *
   * @param whenTied the sensors of a pair to blame if the others do not decide
   */
  private void check(List<SensorPair> compared, Function<SensorPair, List<Integer>> whenTied) {
    int[] votes = new int[velocities.size()];
    for (SensorPair pair : compared) {
      votes[pair.lower] += pair.vote();
      votes[pair.upper] += pair.vote();
    }
    for (SensorPair pair : compared) {
      if (pair.isConfirmedMismatch()) {
        int worse = votes[pair.lower] > votes[pair.upper] ? pair.lower : pair.upper;
        List<Integer> suspects =
            votes[pair.lower] == votes[pair.upper] ? whenTied.apply(pair) : List.of(worse);
        if (!suspects.isEmpty() && !needsSecondVote(pair, suspects.get(0), votes)) {
          suspects.forEach(suspect -> markFaulty(suspect, pair.faultOf(suspect)));
          return;
        }
      }
    }
    for (int channel = 0; channel < votes.length; channel++) {
      if (votes[channel] < 0) {
        faults.clearFault(channel);
      }
    }
  }

  /**
   * A slab that rings in twist can swing a sensor at its edge against the ground. So where the
   * suspect has other partners, one of them must contradict it too.
   */
  private boolean needsSecondVote(SensorPair pair, int suspect, int[] votes) {
    return !pair.inLine
        && pair.faultOf(suspect) == SensorFault.Kind.REVERSED
        && votes[suspect] < 2
        && pairs.stream().filter(each -> each.lower == suspect || each.upper == suspect).count()
            > 2;
  }

  private void checkGauges() {
    for (GaugeCheck check : gauges) {
      check.confirmedFault().ifPresent(kind -> markFaulty(check.gauge, kind));
      if (check.agrees()) {
        faults.clearFault(check.gauge);
      }
    }
  }

  /**
   * A door slam or a step makes one sensor outdo all the others too. So a wrong gain is certain
   * only once another level has felt enough shaking to be compared with.
   */
  private void confirmGains() {
    for (int channel = unconfirmed.nextSetBit(0);
        channel >= 0;
        channel = unconfirmed.nextSetBit(channel + 1)) {
      int level = layout.levelOf(channel);
      boolean shaken =
          IntStream.of(layout.horizontal())
              .filter(other -> layout.levelOf(other) != level)
              .anyMatch(other -> velocities.get(other).energy() > VelocityCorrelation.LEAST_ENERGY);
      unconfirmed.set(channel, !shaken);
      faults.setProvisional(channel, !shaken);
    }
  }

  private void markFaulty(int channel, SensorFault.Kind kind) {
    if (kind == SensorFault.Kind.GAIN && !faults.isMarkedFaulty(channel)) {
      unconfirmed.set(channel);
    }
    faults.markFaulty(channel, kind);
    faulty.set(channel);
  }
}
