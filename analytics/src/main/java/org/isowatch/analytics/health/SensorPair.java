package org.isowatch.analytics.health;

import java.util.List;
import java.util.OptionalInt;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.reading.SensorFault;

/** Two parallel accelerometers, the first no higher than the second, and how they have compared. */
final class SensorPair {
  /** Levels that move in phase differ by less than this factor; mixing g with m/s² gives 9.8. */
  private static final double MISMATCH_FACTOR = 6;

  /**
   * The share of its level's strongest motion that a direction needs. Less may be mere twist, above
   * all where the two lie on different lines.
   */
  static final double SHARE_IN_LINE = 0.3;

  private static final double SHARE_IF_OPPOSED = 0.5;
  private static final double SHARE = 0.8;

  /** Sensors whose levers differ by less than this share of the radius of gyration are in line. */
  private static final double IN_LINE = 0.2;

  /** A finding must last this long, s. An upper level is smaller for a while after every onset. */
  private static final double CONFIRMATION = 0.3;

  private static final double CONFIRMATION_IF_SMALLER = 1.5;

  final int lower;
  final int upper;
  final boolean inLine;
  private final ChannelLayout layout;
  private final double sign;
  private final VelocityCorrelation correlation = new VelocityCorrelation(MISMATCH_FACTOR);
  private VelocityCorrelation.Finding finding = VelocityCorrelation.Finding.NONE;
  private double lasted;

  /** For sensors that measure along lines so many metres apart. */
  SensorPair(ChannelLayout layout, int lower, int upper, double distance) {
    this.layout = layout;
    this.lower = lower;
    this.upper = upper;
    this.sign = layout.parallelism(lower, upper);
    this.inLine = distance < IN_LINE * layout.building().plan().gyrationRadius();
  }

  /** Takes a step of the velocities, with the largest ∫v² dt on each level. */
  void advance(List<BandPassVelocity> velocities, double[] levelEnergies, double step) {
    correlation.accept(
        velocities.get(lower).velocity(), sign * velocities.get(upper).velocity(), step);
    int from = layout.levelOf(lower);
    int to = layout.levelOf(upper);
    VelocityCorrelation.Finding now =
        from == to
            ? correlation.forSameMotion()
            : correlation.forSupportedLevel(!layout.areJoined(from, to));
    double needed = now == VelocityCorrelation.Finding.OPPOSED ? SHARE_IF_OPPOSED : SHARE;
    double levelEnergy =
        levelEnergies[velocities.get(lower).energy() > velocities.get(upper).energy() ? from : to];
    if (now != VelocityCorrelation.Finding.ALIKE
        && Math.sqrt(correlation.energy() / levelEnergy) < (inLine ? SHARE_IN_LINE : needed)) {
      now = VelocityCorrelation.Finding.NONE;
    }
    note(now, step);
  }

  /**
   * Takes a step of two vertical sensors' heave. The ground may have next to none, so sensors that
   * are not correlated show nothing; and a mismatch counts only if it is telling.
   */
  void advanceHeave(double atLower, double atUpper, boolean telling, double step) {
    correlation.accept(atLower, atUpper, step);
    VelocityCorrelation.Finding now = correlation.forSameMotion();
    boolean counts =
        switch (now) {
          case NONE, ALIKE -> correlation.isCorrelated();
          case OPPOSED -> telling;
          case LARGER, SMALLER -> telling && correlation.isCorrelated();
        };
    note(counts ? now : VelocityCorrelation.Finding.NONE, step);
  }

  private void note(VelocityCorrelation.Finding now, double step) {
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

  boolean isConfirmedMismatch() {
    return vote() > 0
        && lasted
            >= (finding == VelocityCorrelation.Finding.SMALLER
                ? CONFIRMATION_IF_SMALLER
                : CONFIRMATION);
  }

  /** The faulty sensor when no third one decides; none where twist could be the cause. */
  OptionalInt likelierFaulty() {
    if (finding == VelocityCorrelation.Finding.OPPOSED) {
      return inLine || layout.levelOf(lower) != layout.levelOf(upper)
          ? OptionalInt.of(upper)
          : OptionalInt.empty();
    }
    return OptionalInt.of(correlation.isCorrelated() ? larger() : lower + upper - larger());
  }

  SensorFault.Kind faultOf(int faulty) {
    if (finding == VelocityCorrelation.Finding.OPPOSED) {
      return SensorFault.Kind.REVERSED;
    }
    return correlation.isCorrelated() || faulty == larger()
        ? SensorFault.Kind.GAIN
        : SensorFault.Kind.DEAD;
  }

  boolean isUpperSmaller() {
    return finding == VelocityCorrelation.Finding.SMALLER;
  }

  private int larger() {
    return finding == VelocityCorrelation.Finding.LARGER ? upper : lower;
  }
}
