package org.isowatch.analytics.response;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isowatch.core.reading.SensorFault;

/** A displacement sensor beside the parallel accelerometers just under and over its layer. */
final class GaugeCheck {
  /** The two measure the same thing, but for twist. */
  private static final double UNLIKE = 3;

  /** The layer must move by this share of what its levels do; stuck bearings show nothing. */
  private static final double LEAST_SHARE = 0.4;

  /** A finding must last this long, s, so that a faulty accelerometer is found first. */
  private static final double PROOF = 2;

  final int gauge;
  private final Station station;
  private final int under;
  private final int over;
  private final Likeness likeness = new Likeness(UNLIKE);
  private Likeness.Finding finding = Likeness.Finding.NONE;
  private double lasted;

  private GaugeCheck(Station station, int gauge, int under, int over) {
    this.station = station;
    this.gauge = gauge;
    this.under = under;
    this.over = over;
  }

  /** Empty unless the channel is a displacement sensor that has such accelerometers. */
  static Optional<GaugeCheck> of(Station station, int gauge) {
    if (station.isAccelerometer(gauge)) {
      return Optional.empty();
    }
    int level = station.levelOf(gauge);
    return nearest(station, gauge, level - 1)
        .flatMap(
            under ->
                nearest(station, gauge, level)
                    .map(over -> new GaugeCheck(station, gauge, under, over)));
  }

  private static Optional<Integer> nearest(Station station, int gauge, int level) {
    return IntStream.of(station.horizontal())
        .filter(
            channel ->
                station.levelOf(channel) == level && station.parallelism(gauge, channel) != 0)
        .boxed()
        .min(Comparator.comparingDouble(channel -> station.distanceBetweenLines(gauge, channel)));
  }

  /** Takes a step of the velocities, with the largest ∫v² dt on each level. */
  void advance(List<BandVelocity> velocities, double[] levelEnergies, double step) {
    double relative =
        station.parallelism(gauge, over) * velocities.get(over).velocity()
            - station.parallelism(gauge, under) * velocities.get(under).velocity();
    likeness.accept(relative, velocities.get(gauge).velocity(), step);
    double levelEnergy =
        Math.max(levelEnergies[station.levelOf(under)], levelEnergies[station.levelOf(over)]);
    Likeness.Finding now =
        Math.sqrt(likeness.energy() / levelEnergy) > LEAST_SHARE
            ? likeness.asEquals()
            : Likeness.Finding.NONE;
    lasted = now == finding ? lasted + step : 0;
    finding = now;
  }

  boolean agrees() {
    return finding == Likeness.Finding.ALIKE;
  }

  Optional<SensorFault.Kind> provenFault() {
    if (lasted < PROOF) {
      return Optional.empty();
    }
    return switch (finding) {
      case NONE, ALIKE -> Optional.empty();
      case OPPOSED -> Optional.of(SensorFault.Kind.REVERSED);
      case LARGER -> Optional.of(SensorFault.Kind.GAIN);
      case SMALLER ->
          Optional.of(likeness.isCorrelated() ? SensorFault.Kind.GAIN : SensorFault.Kind.DEAD);
    };
  }
}
