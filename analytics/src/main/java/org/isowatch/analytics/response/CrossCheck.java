package org.isowatch.analytics.response;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.isowatch.core.reading.SensorFault;

/**
 * Compares parallel sensors through one event, and convicts one that the others contradict:
 * reversed, out of scale, or deaf to the shaking. At rest there is no signal to show any of these.
 */
final class CrossCheck {
  /** Velocities are compared about this often, s. */
  private static final double INTERVAL = 0.05;

  private final Station station;
  private final Faults faults;
  private final int rowsPerStep;
  private final double step;
  private final List<BandVelocity> velocities = new ArrayList<>();
  private final List<SensorPair> pairs = new ArrayList<>();
  private final List<GaugeCheck> gauges = new ArrayList<>();
  private final BitSet convicted = new BitSet();
  private long rows;

  CrossCheck(Station station, Faults faults, double rate) {
    this.station = station;
    this.faults = faults;
    this.rowsPerStep = (int) Math.max(1, INTERVAL * rate);
    this.step = rowsPerStep / rate;
    for (int channel = 0; channel < station.channels().size(); channel++) {
      velocities.add(new BandVelocity(!station.isAccelerometer(channel), step));
      GaugeCheck.of(station, channel).ifPresent(gauges::add);
    }
    for (int lower : station.horizontal()) {
      for (int upper : station.horizontal()) {
        int rise = station.levelOf(upper) - station.levelOf(lower);
        if ((rise > 0 || (rise == 0 && upper > lower)) && station.parallelism(lower, upper) != 0) {
          pairs.add(new SensorPair(station, lower, upper));
        }
      }
    }
  }

  /** Takes a row without offsets. */
  void accept(double[] row) {
    for (int channel = 0; channel < row.length; channel++) {
      velocities.get(channel).add(convicted.get(channel) ? Double.NaN : row[channel]);
    }
    if (++rows % rowsPerStep == 0) {
      advance();
      judgePairs();
      judgeGauges();
    }
  }

  private void advance() {
    velocities.forEach(BandVelocity::advance);
    double[] levelEnergies = new double[station.building().levels().size()];
    for (int channel : station.horizontal()) {
      int level = station.levelOf(channel);
      double energy = velocities.get(channel).energy();
      levelEnergies[level] = energy > levelEnergies[level] ? energy : levelEnergies[level];
    }
    pairs.forEach(pair -> pair.advance(velocities, levelEnergies, step));
    gauges.forEach(gauge -> gauge.advance(velocities, levelEnergies, step));
  }

  /** Blames at most one sensor in a step, as the votes change once it is gone. */
  private void judgePairs() {
    int[] votes = new int[velocities.size()];
    for (SensorPair pair : pairs) {
      votes[pair.lower] += pair.vote();
      votes[pair.upper] += pair.vote();
    }
    for (SensorPair pair : pairs) {
      if (pair.isProvenAtOdds()) {
        int worse = votes[pair.lower] > votes[pair.upper] ? pair.lower : pair.upper;
        OptionalInt culprit =
            votes[pair.lower] == votes[pair.upper] ? pair.likelierCulprit() : OptionalInt.of(worse);
        if (culprit.isPresent()) {
          convict(culprit.getAsInt(), pair.faultOf(culprit.getAsInt()));
          return;
        }
      }
    }
    for (int channel : station.horizontal()) {
      if (votes[channel] < 0) {
        faults.acquit(channel);
      }
    }
  }

  private void judgeGauges() {
    for (GaugeCheck check : gauges) {
      check.provenFault().ifPresent(kind -> convict(check.gauge, kind));
      if (check.agrees()) {
        faults.acquit(check.gauge);
      }
    }
  }

  private void convict(int channel, SensorFault.Kind kind) {
    faults.convict(channel, kind);
    convicted.set(channel);
  }
}
