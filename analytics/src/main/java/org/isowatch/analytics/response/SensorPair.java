package org.isowatch.analytics.response;

import java.util.List;
import java.util.OptionalInt;
import org.isowatch.core.reading.SensorFault;

/** Two parallel accelerometers, the first no higher than the second, and how they have compared. */
final class SensorPair {
  /** Levels that move in phase differ by less than this factor; mixing g with m/s² gives 9.8. */
  private static final double UNLIKE = 6;

  /**
   * The share of its level's strongest motion that a direction needs. Less may be mere twist, above
   * all where the two lie on different lines.
   */
  private static final double SHARE_IN_LINE = 0.3;

  private static final double SHARE_IF_OPPOSED = 0.5;
  private static final double SHARE = 0.8;

  /** Sensors whose levers differ by less than this share of the radius of gyration are in line. */
  private static final double IN_LINE = 0.2;

  /** A finding must last this long, s. An upper level is smaller for a while after every onset. */
  private static final double PROOF = 0.3;

  private static final double PROOF_IF_SMALLER = 1.5;

  final int lower;
  final int upper;
  private final Station station;
  private final double sign;
  private final boolean inLine;
  private final Likeness likeness = new Likeness(UNLIKE);
  private Likeness.Finding finding = Likeness.Finding.NONE;
  private double lasted;

  SensorPair(Station station, int lower, int upper) {
    this.station = station;
    this.lower = lower;
    this.upper = upper;
    this.sign = station.parallelism(lower, upper);
    this.inLine =
        station.distanceBetweenLines(lower, upper)
            < IN_LINE * station.building().plan().gyrationRadius();
  }

  /** Takes a step of the velocities, with the largest ∫v² dt on each level. */
  void advance(List<BandVelocity> velocities, double[] levelEnergies, double step) {
    likeness.accept(
        velocities.get(lower).velocity(), sign * velocities.get(upper).velocity(), step);
    int from = station.levelOf(lower);
    int to = station.levelOf(upper);
    Likeness.Finding now =
        from == to ? likeness.asEquals() : likeness.asCarried(!station.areJoined(from, to));
    double needed = now == Likeness.Finding.OPPOSED ? SHARE_IF_OPPOSED : SHARE;
    double levelEnergy =
        levelEnergies[velocities.get(lower).energy() > velocities.get(upper).energy() ? from : to];
    if (now != Likeness.Finding.ALIKE
        && Math.sqrt(likeness.energy() / levelEnergy) < (inLine ? SHARE_IN_LINE : needed)) {
      now = Likeness.Finding.NONE;
    }
    lasted = now == finding ? lasted + step : 0;
    finding = now;
  }

  /** 1 against both sensors, −1 for them, 0 without evidence. */
  int vote() {
    return switch (finding) {
      case NONE -> 0;
      case ALIKE -> -1;
      case OPPOSED, LARGER, SMALLER -> 1;
    };
  }

  boolean isProvenAtOdds() {
    return vote() > 0 && lasted >= (finding == Likeness.Finding.SMALLER ? PROOF_IF_SMALLER : PROOF);
  }

  /** The sensor to blame when no third one decides; none where twist could be the cause. */
  OptionalInt likelierCulprit() {
    if (finding == Likeness.Finding.OPPOSED) {
      return inLine || station.levelOf(lower) != station.levelOf(upper)
          ? OptionalInt.of(upper)
          : OptionalInt.empty();
    }
    return OptionalInt.of(likeness.isCorrelated() ? larger() : lower + upper - larger());
  }

  SensorFault.Kind faultOf(int culprit) {
    if (finding == Likeness.Finding.OPPOSED) {
      return SensorFault.Kind.REVERSED;
    }
    return likeness.isCorrelated() || culprit == larger()
        ? SensorFault.Kind.GAIN
        : SensorFault.Kind.DEAD;
  }

  private int larger() {
    return finding == Likeness.Finding.LARGER ? upper : lower;
  }
}
