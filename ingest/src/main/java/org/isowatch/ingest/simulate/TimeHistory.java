package org.isowatch.ingest.simulate;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Level;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** A nonlinear time history of a building's model, without sensors. */
@ApiStatus.Internal
public final class TimeHistory {
  /** Peaks are looked for so many times a second. */
  private static final double RATE = 200;

  /** The building sways on for this long after the ground has stopped, s. */
  private static final double FREE_VIBRATION = 6;

  /** A few minutes of computing. */
  private static final double MOST_WORK = 2e9;

  private static final double STRONGEST_GROUND = 10 * Unit.GRAVITY;

  /** A run ends once a layer has moved this far, m, which is past every limit. */
  private static final double RUNAWAY = 10;

  private TimeHistory() {}

  /**
   * Runs the model under horizontal motion.
   *
   * @param eccentricity of the mass from where the building file puts it, as a share of the plan's
   *     size along each axis
   * @throws InputException if the motion is absurdly strong, or the run would take too long
   */
  public static ResponsePeaks of(Building building, GroundMotion ground, double eccentricity) {
    return run(
        building,
        ground,
        eccentricity,
        building,
        IntStream.range(0, building.levels().size()).toArray());
  }

  /** The peak shear, N, at the place of the lowest layer, were all the isolation locked. */
  public static double fixedBaseShear(Building building, GroundMotion ground) {
    FixedBase locked = FixedBase.of(building);
    int base = building.indexOf(building.isolation().get(0).above());
    return run(locked.building(), ground, 0, locked.withoutIsolation(), locked.slabOfLevel())
        .shear(base);
  }

  /** The first period without isolation, s: the file's, or a tenth of a second for three metres. */
  public static double fixedBasePeriod(Building building) {
    List<Level> levels = building.levels();
    double height = levels.get(levels.size() - 1).elevation() - levels.get(0).elevation();
    return Objects.requireNonNullElse(
        building.superstructure().fixedBasePeriod(), Math.max(0.1, height / 30));
  }

  /** A run's time steps times its elements, of which a core does about 1e7 in a second. */
  public static double work(Building building, GroundMotion ground) {
    int bearings =
        building.isolation().stream()
            .mapToInt(layer -> layer.bearingPoints(building.plan()).size())
            .sum();
    double steps = (ground.end() + FREE_VIBRATION) / modelOf(building, 0).safeStep();
    return steps * (bearings + 4 * (building.levels().size() + building.isolation().size()));
  }

  private static LumpedMassModel modelOf(Building building, double eccentricity) {
    return new LumpedMassModel(
        building,
        new Imperfections(1, 1, eccentricity, 0),
        Nonlinearities.NONE,
        LumpedMassModel.Damping.DESIGN);
  }

  private static ResponsePeaks run(
      Building modelled,
      GroundMotion ground,
      double eccentricity,
      Building observed,
      int[] slabOfLevel) {
    requireFeasible(modelled, ground);
    LumpedMassModel model = modelOf(modelled, eccentricity);
    ResponsePeaks peaks = new ResponsePeaks(observed, slabOfLevel);
    int steps = (int) Math.ceil(1 / (RATE * model.safeStep()));
    double samples = (ground.end() + FREE_VIBRATION) * RATE;
    for (int sample = 0; sample < samples && !peaks.hasMovedBeyond(RUNAWAY); sample++) {
      for (int step = 1; step <= steps; step++) {
        double time = (sample + (double) step / steps) / RATE;
        model.advance(1 / (RATE * steps), ground.alongX(time), ground.alongY(time), 0);
      }
      peaks.observe(model);
    }
    return peaks;
  }

  private static void requireFeasible(Building building, GroundMotion ground) {
    if (!Stream.of(ground.x(), ground.y())
        .flatMapToDouble(DoubleStream::of)
        .allMatch(value -> Math.abs(value) <= STRONGEST_GROUND)) {
      throw new InputException(
          "the ground motion exceeds 10 g. Check its unit, or take a record that needs less scaling.");
    }
    if (work(building, ground) > MOST_WORK) {
      throw new InputException(
          "the model of %s would take too long over %s s of motion. Cut the record, or check the masses and fixed_base_period."
              .formatted(building.id(), Math.round(ground.end())));
    }
  }
}
