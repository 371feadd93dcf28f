package org.isowatch.analytics.health;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.reading.SensorFault;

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
  private final BitSet faulty = new BitSet();
  private long rows;

  public CrossCheck(ChannelLayout layout, ChannelFaults faults, double rate) {
    this.layout = layout;
    this.faults = faults;
    this.rowsPerStep = (int) Math.max(1, INTERVAL * rate);
    this.step = rowsPerStep / rate;
    for (int channel = 0; channel < layout.channels().size(); channel++) {
      velocities.add(
          new BandPassVelocity(!layout.isAccelerometer(channel), step, layout.fixedBasePeriod()));
      GaugeCheck.of(layout, channel).ifPresent(gauges::add);
    }
    for (int lower : layout.horizontal()) {
      for (int upper : layout.horizontal()) {
        int rise = layout.levelOf(upper) - layout.levelOf(lower);
        if ((rise > 0 || (rise == 0 && upper > lower)) && layout.parallelism(lower, upper) != 0) {
          pairs.add(new SensorPair(layout, lower, upper));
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
      checkPairs();
      checkGauges();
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

  /** Marks at most one sensor in a step, as the votes change once it is gone. */
  private void checkPairs() {
    int[] votes = new int[velocities.size()];
    for (SensorPair pair : pairs) {
      votes[pair.lower] += pair.vote();
      votes[pair.upper] += pair.vote();
    }
    for (SensorPair pair : pairs) {
      if (pair.isConfirmedMismatch()) {
        int worse = votes[pair.lower] > votes[pair.upper] ? pair.lower : pair.upper;
        OptionalInt suspect =
            votes[pair.lower] == votes[pair.upper] ? pair.likelierFaulty() : OptionalInt.of(worse);
        if (suspect.isPresent()) {
          markFaulty(suspect.getAsInt(), pair.faultOf(suspect.getAsInt()));
          return;
        }
      }
    }
    for (int channel : layout.horizontal()) {
      if (votes[channel] < 0) {
        faults.clearFault(channel);
      }
    }
  }

  private void checkGauges() {
    for (GaugeCheck check : gauges) {
      check.confirmedFault().ifPresent(kind -> markFaulty(check.gauge, kind));
      if (check.agrees()) {
        faults.clearFault(check.gauge);
      }
    }
  }

  private void markFaulty(int channel, SensorFault.Kind kind) {
    faults.markFaulty(channel, kind);
    faulty.set(channel);
  }
}
