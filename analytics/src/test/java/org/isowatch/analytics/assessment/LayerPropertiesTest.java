package org.isowatch.analytics.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleBinaryOperator;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Severity;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.reading.Check;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loops in closed form, per unit of the 800 t that the layer carries. */
class LayerPropertiesTest {
  private static final double RATE = 100;
  private static final int ROWS = 4000;
  private static final double PEAK = 0.1;
  private static final double G = Unit.GRAVITY;
  private static final String PENDULUMS =
      "bearings: [{count: 8, type: friction-pendulum, friction: 0.05, radius: 2 m%s}]";

  private static IsolationLayer layerOf(String devices) {
    return Clinic.changed("effective_period: 3 s\n    effective_damping: 0 %", devices)
        .isolation()
        .get(0);
  }

  /** Cycles of 2 s that swell to the peak at 20 s, and die away. */
  private static double sway(double time, double phase) {
    return PEAK * Math.pow(Math.sin(Math.PI * time / 40), 2) * Math.cos(Math.PI * time + phase);
  }

  private static double speed(double time, double phase) {
    return (sway(time + 1e-5, phase) - sway(time - 1e-5, phase)) / 2e-5;
  }

  private static LayerProperties measure(IsolationLayer layer, double[][] path, double[][] force) {
    ForceLaw fitted = LoopFit.of(path, force, RATE, PEAK, layer.forceLaw()).orElseThrow();
    return new LayerProperties(layer, fitted, LargestCycle.of(path, force, RATE, fitted));
  }

  /** Along one line, with a force that is a function of the displacement and the time. */
  private static LayerProperties swayed(IsolationLayer layer, DoubleBinaryOperator law) {
    double[][] path = new double[2][ROWS];
    double[][] force = new double[2][ROWS];
    for (int row = 0; row < ROWS; row++) {
      path[0][row] = sway(row / RATE, 0);
      force[0][row] = law.applyAsDouble(path[0][row], row / RATE);
    }
    return measure(layer, path, force);
  }

  /** A pendulum's friction opposes the motion, even at the instant when that stops. */
  private static double pendulum(double friction, double displacement, double time) {
    return G * (displacement / 2 + friction * Math.signum(speed(time - 1e-3, 0)));
  }

  @Test
  void stiffnessIsTheForceAtThePeaksEvenWhereNoBilinearLawFits() {
    LayerProperties found =
        swayed(
            Clinic.BUILDING.isolation().get(0), (sway, time) -> 3 * sway + 2e4 * Math.pow(sway, 5));

    // 3 + 2 at the peak itself, and 3 + 2·0.85⁴ where the average begins.
    assertThat(found.cycle().stiffness()).isBetween(4.3, 5.0);
    assertThat(found.fitted().effectiveStiffness(PEAK)).isLessThan(found.cycle().stiffness());
  }

  @Test
  void higherModesDoNotReadAsStiffness() {
    LayerProperties found =
        swayed(
            layerOf(PENDULUMS.formatted("")),
            (sway, time) -> pendulum(0.05, sway, time) + 3 * sway * Math.cos(12 * Math.PI * time));

    assertThat(found.result(1).ratio()).isCloseTo(1, within(0.07));
  }

  @Test
  void circularOrbitDoesNotReadAsSoft() {
    double[][] path = new double[2][ROWS];
    double[][] force = new double[2][ROWS];
    for (int row = 1; row < ROWS; row++) {
      double time = row / RATE;
      double speed = Math.hypot(speed(time, 0), speed(time, Math.PI / 2));
      for (int axis = 0; axis < 2; axis++) {
        path[axis][row] = sway(time, axis * Math.PI / 2);
        force[axis][row] =
            G * (path[axis][row] / 2 + 0.05 * speed(time, axis * Math.PI / 2) / speed);
      }
    }

    LayerProperties found = measure(layerOf(PENDULUMS.formatted("")), path, force);

    assertThat(found.cycle().stiffness()).isCloseTo(G * (0.5 + 0.05 / PEAK), withinPercentage(3));
    assertThat(found.cycle().loopArea()).isCloseTo(4 * 0.05 * G * PEAK, withinPercentage(3));
  }

  @Test
  void soundTriplePendulumIsAsSpecifiedAtSmallAmplitude() {
    IsolationLayer layer =
        layerOf(
            "bearings: [{count: 8, type: friction-pendulum, stages: [{friction: 0.02, radius: 1 m}, {friction: 0.14, radius: 4 m}]}]");

    // The second stage begins at 120 mm, so only the inner surfaces slide.
    LayerProperties found = swayed(layer, (sway, time) -> pendulum(0.02, 2 * sway, time));

    assertThat(found.result(1).ratio()).isCloseTo(1, within(0.03));
    assertThat(found.checks()).extracting(Check::level).containsOnly(Severity.NONE);
  }

  @ParameterizedTest
  @CsvSource({"1, NONE", "1.3, NONE", "0, WARNING"})
  void viscousDampersReadAsDampingAndNeverAsStiffness(double share, Severity damping) {
    IsolationLayer layer =
        layerOf(
            PENDULUMS.formatted("")
                + "\n    dampers: [{count: 4, type: viscous, force: 1200 kN, velocity: 1 m/s}]");

    // Two dampers act along each direction: 2,400 kN at 1 m/s.
    LayerProperties found =
        swayed(layer, (sway, time) -> pendulum(0.05, sway, time) + share * 3 * speed(time, 0));

    assertThat(found.result(1).ratio()).isCloseTo(1, within(0.04));
    assertThat(found.checks().get(1).level()).isEqualTo(damping);
  }

  @ParameterizedTest
  @CsvSource({
    "0.09, false, WARNING",
    "0.09, true, NONE",
    "0.14, true, WARNING",
    "0.02, true, WARNING"
  })
  void frictionIsJudgedAgainstItsBounds(double friction, boolean bounded, Severity level) {
    IsolationLayer layer =
        layerOf(PENDULUMS.formatted(bounded ? ", bounds: {friction: [0.8, 2]}" : ""));

    LayerProperties found = swayed(layer, (sway, time) -> pendulum(friction, sway, time));

    assertThat(found.checks()).extracting(Check::level).containsOnly(level);
    LayerResult.Stiffness result = found.result(1);
    assertThat(result.ratio()).isCloseTo(0.5 + friction / PEAK, withinPercentage(3));
    if (bounded) {
      assertThat(result.ratioRange().lowerBound()).isCloseTo(0.9, within(0.001));
      assertThat(result.ratioRange().upperBound()).isCloseTo(1.5, within(0.001));
      assertThat(result.ratioRange().greatestOrigin()).isEqualTo(LimitOrigin.DESIGNER);
    } else {
      assertThat(found.checks()).extracting(Check::origin).containsOnly(LimitOrigin.ASSUMED);
    }
  }
}
