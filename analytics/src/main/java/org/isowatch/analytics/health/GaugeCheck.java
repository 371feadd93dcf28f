package org.isowatch.analytics.health;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.reading.SensorFault;

/** A displacement sensor beside the parallel accelerometers just under and over its layer. */
final class GaugeCheck {
  /** The two measure the same thing, but for twist. */
  private static final double MISMATCH_FACTOR = 3;

  /** The layer must move by this share of what its levels do; stuck bearings show nothing. */
  private static final double LEAST_SHARE = 0.4;

  /** A finding must last this long, s, so that a faulty accelerometer is found first. */
  private static final double CONFIRMATION = 2;

  final int gauge;
  private final ChannelLayout layout;
  private final int under;
  private final int over;
  private final VelocityCorrelation correlation = new VelocityCorrelation(MISMATCH_FACTOR);
  private VelocityCorrelation.Finding finding = VelocityCorrelation.Finding.NONE;
  private double lasted;

  private GaugeCheck(ChannelLayout layout, int gauge, int under, int over) {
    this.layout = layout;
    this.gauge = gauge;
    this.under = under;
    this.over = over;
  }

  /** Empty unless the channel is a displacement sensor that has such accelerometers. */
  static Optional<GaugeCheck> of(ChannelLayout layout, int gauge) {
    if (layout.isAccelerometer(gauge)) {
      return Optional.empty();
    }
    int level = layout.levelOf(gauge);
    return nearest(layout, gauge, level - 1)
        .flatMap(
            under ->
                nearest(layout, gauge, level)
                    .map(over -> new GaugeCheck(layout, gauge, under, over)));
  }

  private static Optional<Integer> nearest(ChannelLayout layout, int gauge, int level) {
    return layout
        .horizontalOn(level)
        .filter(channel -> layout.parallelism(gauge, channel) != 0)
        .boxed()
        .min(Comparator.comparingDouble(channel -> layout.distanceBetweenLines(gauge, channel)));
  }

  /** Takes a step of the velocities, with the largest ∫v² dt on each level. */
  void advance(List<BandPassVelocity> velocities, double[] levelEnergies, double step) {
    double relative =
        layout.parallelism(gauge, over) * velocities.get(over).velocity()
            - layout.parallelism(gauge, under) * velocities.get(under).velocity();
    correlation.accept(relative, velocities.get(gauge).velocity(), step);
    double levelEnergy =
        Math.max(levelEnergies[layout.levelOf(under)], levelEnergies[layout.levelOf(over)]);
    VelocityCorrelation.Finding now =
        Math.sqrt(correlation.energy() / levelEnergy) > LEAST_SHARE
            ? correlation.forSameMotion()
            : VelocityCorrelation.Finding.NONE;
    lasted = now == finding ? lasted + step : 0;
    finding = now;
  }

  boolean agrees() {
    return finding == VelocityCorrelation.Finding.ALIKE;
  }

  Optional<SensorFault.Kind> confirmedFault() {
    if (lasted < CONFIRMATION) {
      return Optional.empty();
    }
    return switch (finding) {
      case NONE, ALIKE -> Optional.empty();
      case OPPOSED -> Optional.of(SensorFault.Kind.REVERSED);
      case LARGER -> Optional.of(SensorFault.Kind.GAIN);
      case SMALLER ->
          Optional.of(correlation.isCorrelated() ? SensorFault.Kind.GAIN : SensorFault.Kind.DEAD);
    };
  }
}
