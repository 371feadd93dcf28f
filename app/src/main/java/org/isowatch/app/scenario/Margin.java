package org.isowatch.app.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;
import org.isowatch.ingest.simulate.GroundMotion;

/**
 * By how much a ground motion could be multiplied before the model reaches its first limit.
 *
 * @param factor at most 1 % under the one at which it does
 * @param atLeast true if the search ended with no limit reached; the check is then the nearest
 */
public record Margin(
    PropertySet properties,
    double factor,
    boolean atLeast,
    CheckKind name,
    String where,
    LimitOrigin origin) {
  private static final double PRECISION = 1.01;
  private static final int MOST_RUNS = 20;

  /** The search goes no further than this peak ground acceleration. */
  private static final double STRONGEST = 3 * Unit.GRAVITY;

  /** A step is never longer than this factor, so as not to leap over a limit and back under it. */
  private static final double LONGEST_STEP = 2;

  private record Trial(double factor, Demand nearest) {}

  /** Calls {@code afterRun} an unknown number of times. */
  static Margin of(
      PropertySet properties,
      Building building,
      GroundMotion ground,
      Corrections corrections,
      Runnable afterRun) {
    double peak =
        Stream.of(ground.x(), ground.y())
            .flatMapToDouble(DoubleStream::of)
            .map(Math::abs)
            .max()
            .orElseThrow();
    double most = STRONGEST / peak;
    Trial under = null;
    Trial over = null;
    double factor = Math.min(1, most);
    for (int run = 0; run < MOST_RUNS; run++) {
      Trial trial = new Trial(factor, nearestLimit(building, ground.times(factor), corrections));
      afterRun.run();
      if (trial.nearest.ratio() < 1) {
        under = trial;
      } else {
        over = trial;
      }
      if (under == null || over == null) {
        if (over == null && factor >= most) {
          break;
        }
        // Were the response linear, the limit would lie at factor/ratio. Aim a little past it.
        double step = (over == null ? 1.05 : 0.95) / trial.nearest.ratio();
        factor = Math.min(most, factor * Math.max(1 / LONGEST_STEP, Math.min(LONGEST_STEP, step)));
      } else if (over.factor <= PRECISION * under.factor) {
        break;
      } else {
        factor = Math.sqrt(under.factor * over.factor);
      }
    }
    Demand first = requireNonNull(under == null ? over : under).nearest;
    return new Margin(
        properties,
        under == null ? 0 : under.factor,
        over == null,
        first.kind(),
        first.where(),
        first.origin());
  }

  private static Demand nearestLimit(
      Building building, GroundMotion ground, Corrections corrections) {
    return Demand.asMonitored(building, ground).stream()
        .map(corrections::applyTo)
        .filter(demand -> !Double.isNaN(demand.ratio()))
        .max(Comparator.comparingDouble(Demand::ratio))
        .orElseThrow();
  }
}
