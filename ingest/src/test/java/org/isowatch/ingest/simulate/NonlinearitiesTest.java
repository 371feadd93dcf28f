package org.isowatch.ingest.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;

/**
 * The simulator's further physics against closed forms. The clinic is 24 m long, with its roof 8 m
 * up.
 */
class NonlinearitiesTest {
  private static final Imperfections PERFECT = new Imperfections(1, 1, 0, 0);
  private static final double G = Unit.GRAVITY;
  private static final double STIFFNESS = Clinic.STIFFNESS;

  /** ω = 2 rad/s. */
  private static final String LINEAR =
      "bearings: [{count: 8, type: low-damping-rubber, effective_stiffness: 400 kN/m, effective_damping: 0 %}]";

  /** A minute at 100 Hz that rises smoothly to a value, slowly enough to be static. */
  private static double[] slowly(double value) {
    return IntStream.range(0, 6000)
        .mapToDouble(index -> value * Math.pow(Math.sin(Math.PI * index / 12_000), 2))
        .toArray();
  }

  private static GroundMotion push(double acceleration) {
    return GroundMotion.of(slowly(acceleration), new double[0], 100);
  }

  private static Simulator run(Building building, GroundMotion ground, Nonlinearities physics) {
    Simulator simulator = new Simulator(building, ground, PERFECT, physics, null, 100, 1);
    simulator.record(59);
    return simulator;
  }

  private static Building onBearings(String group) {
    return Clinic.changed(
        "effective_period: 3 s\n    effective_damping: 0 %",
        "bearings: [{count: 4, positions: [[12 m, 6 m], [-12 m, 6 m], [12 m, -6 m], [-12 m, -6 m]], "
            + group
            + "}]");
  }

  @Test
  void triplePendulumPassesThroughItsStages() {
    assertThat(
            run(onBearings(Clinic.TRIPLE_PENDULUM), push(0.12 * G), Nonlinearities.NONE)
                .truth()
                .peakDisplacement(0))
        .isCloseTo(
            0.6 * (0.12 - 0.02) + 1.8 * (0.12 - 0.06) + 1.8 * (0.12 - 0.08), withinPercentage(3));
  }

  @Test
  void hystereticDampersAddTheirStrengthAndStiffness() {
    Building damped =
        Clinic.isolatedBy(
            LINEAR
                + "; dampers: [{count: 2, type: hysteretic, characteristic_strength: 120 kN, post_yield_stiffness: 400 kN/m, yield_displacement: 10 mm}]");
    assertThat(run(damped, push(1), Nonlinearities.NONE).truth().peakDisplacement(0))
        .isCloseTo((1 - 0.3) / (4 + 1), withinPercentage(2));
  }

  /**
   * At resonance the dashpots alone hold the ground's force: 2·ξ·ω²·d = a. The bearings add 2 %.
   */
  @Test
  void viscousDampersLimitResonance() {
    Building damped =
        Clinic.isolatedBy(
            LINEAR + "; dampers: [{count: 4, type: viscous, force: 320 kN, velocity: 1 m/s}]");
    double[] shaking = slowly(0.3);
    Arrays.setAll(shaking, index -> shaking[index] * Math.sin(2 * index / 100.0));
    assertThat(
            run(damped, GroundMotion.of(shaking, new double[0], 100), Nonlinearities.NONE)
                .truth()
                .peakDisplacement(0))
        .isCloseTo(0.3 / (2 * (0.2 + 0.02) * 4), withinPercentage(3));
  }

  @Test
  void weakStoreyFollowsItsPostYieldStiffness() {
    double elastic = 1 / Math.pow(2 * Math.PI / 0.1, 2) / 8;
    Nonlinearities weak =
        Nonlinearities.NONE.with(new Nonlinearities.WeakStorey(2, elastic / 2, 0.1));

    // Half the load takes it to yield, and the other half meets a tenth of the stiffness.
    assertThat(run(Clinic.BUILDING, push(1), weak).truth().peakDrift(1, 2))
        .isCloseTo(elastic / 2 + 10 * elastic / 2, withinPercentage(2));
  }

  @Test
  void overturningAndVerticalMotionUnloadTheBearings() {
    GroundMotion ground = push(1).withVertical(slowly(-0.3 * G));

    // Half the mass is 8 m up, and the bearings stand 12 m from the centre.
    assertThat(
            run(
                    onBearings(
                        "type: lead-rubber, characteristic_strength: 50 kN, post_yield_stiffness: 800 kN/m, yield_displacement: 10 mm"),
                    ground,
                    Nonlinearities.NONE.bouncingAt(10))
                .truth()
                .leastLoadShare())
        .isCloseTo(1 - 0.3 - 4 / (12 * G), within(0.003));
  }

  @Test
  void slidersLiftOffAndTakeNoTension() {
    double[] drop =
        IntStream.range(0, 100)
            .mapToDouble(index -> -1.5 * G * Math.sin(Math.PI * index / 100))
            .toArray();
    GroundMotion ground = GroundMotion.of(new double[100], new double[0], 100).withVertical(drop);

    assertThat(
            run(
                    onBearings("type: flat-slider, friction: 0.1"),
                    ground,
                    Nonlinearities.NONE.bouncingAt(10))
                .truth()
                .leastLoadShare())
        .isZero();
  }

  @Test
  void slowFrictionLetsAPendulumCreepFurther() {
    Nonlinearities slow =
        new Nonlinearities(null, Double.POSITIVE_INFINITY, 0.5, 0, Double.POSITIVE_INFINITY, 0);

    // At rest, a = g·(μ/2 + d/R).
    assertThat(
            run(
                    onBearings("type: friction-pendulum, radius: 2 m, friction: 0.1"),
                    push(0.1 * G),
                    slow)
                .truth()
                .peakDisplacement(0))
        .isCloseTo(0.1, withinPercentage(5));
  }

  @Test
  void rubberAtTwiceItsOnsetOfHardeningPushesThreeTimesAsHard() {
    Nonlinearities hardening = new Nonlinearities(null, Double.POSITIVE_INFINITY, 1, 0, 0.1, 0);

    assertThat(
            run(Clinic.BUILDING, push(3 * STIFFNESS * 0.2), hardening).truth().peakDisplacement(0))
        .isCloseTo(0.2, withinPercentage(1));
  }

  @Test
  void heatedLeadLosesStrengthWithTravel() {
    Building building =
        onBearings(
            "type: lead-rubber, characteristic_strength: 100 kN, post_yield_stiffness: 800 kN/m, yield_displacement: 5 mm");
    Nonlinearities heating =
        new Nonlinearities(null, Double.POSITIVE_INFINITY, 1, 0, Double.POSITIVE_INFINITY, 2);

    // Per unit mass, a = 4·d + 0.5·exp(−2·d).
    assertThat(
            run(building, push(4 * 0.3 + 0.5 * Math.exp(-0.6)), heating)
                .truth()
                .peakDisplacement(0))
        .isCloseTo(0.3, withinPercentage(2));
  }

  @Test
  void settlementShowsAsGravityAndClocksDifferByLevel() {
    Installation settled = new Installation(0, 0, 0.003, 0, new Point(0.005, 0), 5);
    List<Trace> traces =
        new Simulator(Clinic.BUILDING, push(0), PERFECT, Nonlinearities.NONE, settled, 100, 1)
            .record(10)
            .traces();

    assertThat(traces.get(0).samples()[999] - traces.get(0).samples()[1])
        .isCloseTo(-0.005 * G, within(1e-5));
    assertThat(traces.get(0).start())
        .isEqualTo(traces.get(1).start())
        .isNotEqualTo(traces.get(2).start());
  }
}
