package org.isowatch.ingest.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.AppendixBuilding;
import org.isowatch.core.unit.Unit;
import org.junit.jupiter.api.Test;

class TimeHistoryTest {
  private static final double RATE = 50;
  private static final Building LINEAR = AppendixBuilding.on(AppendixBuilding.LINEAR, 0.765);

  /** Rises to 1 m/s² along x so slowly that nothing oscillates, and falls again. */
  private static GroundMotion slowPush() {
    double[] x = new double[(int) (60 * RATE) + 1];
    Arrays.setAll(x, index -> Math.pow(Math.sin(Math.PI * index / (60 * RATE)), 2));
    return GroundMotion.of(x, new double[0], RATE);
  }

  @Test
  void slowPushGivesTheStaticAnswers() {
    ResponsePeaks peaks = TimeHistory.of(LINEAR, slowPush(), 0.05);
    double displacement = AppendixBuilding.MASS / (35 * 709e3);
    // The grid has mean x² = 144 m² and mean y² = 40.5 m². The mass stands 11.55 m above the slab.
    double twist = displacement * 0.9 / 184.5;
    double centre = displacement + 0.9 * twist;

    assertThat(peaks.shear(1)).isCloseTo(AppendixBuilding.MASS, withinPercentage(1));
    assertThat(peaks.acceleration(8)).isCloseTo(1, withinPercentage(1));
    assertThat(peaks.layer(0).centre().principal()).isCloseTo(centre, withinPercentage(1));
    assertThat(peaks.layer(0).worstBearing().principal())
        .isCloseTo(centre + 9 * twist, withinPercentage(1));
    assertThat(1 - peaks.layer(0).leastLoadShare())
        .isCloseTo(11.55 * 18 / (144 * Unit.GRAVITY), withinPercentage(1));
    assertThat(TimeHistory.fixedBaseShear(LINEAR, slowPush()))
        .isCloseTo(AppendixBuilding.MASS, withinPercentage(1));
  }

  @Test
  void motionInTheWrongUnitIsRefused() {
    assertThatThrownBy(() -> TimeHistory.of(LINEAR, slowPush().times(300), 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("exceeds 10 g");
  }

  /** docs/scenarios.md explains why the printed periods are longer. */
  @Test
  void periodsAreNearThoseOfAppendixG() {
    double[][] along = freeVibration(LINEAR);
    double[][] across = freeVibration(AppendixBuilding.on(AppendixBuilding.LINEAR, 0.72));
    double rigid = 2 * Math.PI * Math.sqrt(AppendixBuilding.MASS / (35 * 709e3));

    assertThat(period(along[Slab.X], 2, 4))
        .isBetween(rigid, Math.hypot(rigid, 0.765))
        .isCloseTo(3.21, withinPercentage(5));
    assertThat(period(across[Slab.X], 2, 4)).isCloseTo(3.2, withinPercentage(5));
    assertThat(period(along[Slab.TWIST], 2, 2.85))
        .isCloseTo(rigid * Math.sqrt(135 / 184.5), withinPercentage(4))
        .isCloseTo(2.87, withinPercentage(10));
    assertThat(period(along[Slab.X], 0.3, 0.6)).isCloseTo(0.44, withinPercentage(10));
    assertThat(period(across[Slab.X], 0.3, 0.6)).isCloseTo(0.41, withinPercentage(10));
    assertThat(period(across[Slab.TWIST], 0.3, 0.6)).isCloseTo(0.37, withinPercentage(10));
  }

  @Test
  void lockedBuildingHasItsFixedBasePeriod() {
    assertThat(period(freeVibration(FixedBase.of(LINEAR).building())[Slab.X], 0.5, 2))
        .isCloseTo(0.765, withinPercentage(1));
  }

  /** The roof's acceleration along x, and that of its twist, after a blow. */
  private static double[][] freeVibration(Building building) {
    LumpedMassModel model =
        new LumpedMassModel(building, new Imperfections(1, 1, 0.005, 0), Nonlinearities.NONE);
    int roof = building.levels().size() - 1;
    int steps = (int) Math.ceil(1 / (RATE * model.safeStep()));
    double[][] series = new double[3][(int) (60 * RATE)];
    for (int sample = 0; sample < series[0].length; sample++) {
      for (int step = 0; step < steps; step++) {
        model.advance(1 / (RATE * steps), sample == 0 ? 1 : 0, 0, 0);
      }
      series[Slab.X][sample] = model.acceleration(roof, Point.CENTRE, new Point(1, 0));
      series[Slab.TWIST][sample] =
          model.acceleration(roof, new Point(1, 0), new Point(0, 1))
              - model.acceleration(roof, Point.CENTRE, new Point(0, 1));
    }
    return series;
  }

  /** Of the highest Fourier amplitude between two periods. */
  private static double period(double[] series, double shortest, double longest) {
    double best = Double.NaN;
    double highest = 0;
    for (double period = shortest; period < longest; period *= 1.002) {
      double real = 0;
      double imaginary = 0;
      for (int index = 0; index < series.length; index++) {
        real += series[index] * Math.cos(2 * Math.PI * index / (RATE * period));
        imaginary += series[index] * Math.sin(2 * Math.PI * index / (RATE * period));
      }
      if (Math.hypot(real, imaginary) > highest) {
        highest = Math.hypot(real, imaginary);
        best = period;
      }
    }
    return best;
  }
}
