package org.isowatch.analytics.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The clinic is swayed along one line on devices whose force is worked out here, without the
 * product's laws. All of it must read as sound.
 */
class DevicesTest {
  private static final double RATE = 200;
  private static final double SECONDS = 60;

  /** Of the sway, on the plan. */
  private static final Point DIRECTION = new Point(0.8, 0.6);

  /**
   * The force per unit mass along x and y, from the sway and its rate. It is asked for in order of
   * time.
   */
  private interface Device {
    Point force(double displacement, double velocity);
  }

  @ParameterizedTest
  @CsvSource({"0.03", "0.06", "0.15"})
  void triplePendulumIsSoundAtEveryAmplitude(double peak) {
    Building building = Clinic.isolatedBy("bearings: [{count: 4, " + Clinic.TRIPLE_PENDULUM + "}]");

    assertSound(building, peak, new SlidersInSeries());
  }

  @ParameterizedTest
  @CsvSource({"1", "0.4"})
  void viscousDampersAreNeitherStiffnessNorDisplacement(double exponent) {
    Building building =
        Clinic.isolatedBy(
            "bearings: [{count: 8, type: low-damping-rubber, effective_stiffness: 400 kN/m, effective_damping: 0 %}]; dampers: [{count: 4, type: viscous, force: 400 kN, velocity: 1 m/s, exponent: "
                + exponent
                + "}]");

    assertSound(
        building,
        0.15,
        (displacement, velocity) -> {
          // Half of the dampers lie along each axis.
          DoubleUnaryOperator along =
              share ->
                  4 * share * displacement
                      + Math.copySign(Math.pow(Math.abs(share * velocity), exponent), velocity);
          return new Point(along.applyAsDouble(DIRECTION.x()), along.applyAsDouble(DIRECTION.y()));
        });
  }

  private static void assertSound(Building building, double peak, Device device) {
    Assessment assessment = Assessor.assess(building, swayed(building, peak, device));
    LayerResult layer = assessment.isolation().get(0);

    assertThat(layer.peakDisplacement()).isCloseTo(peak, within(0.003));
    assertThat(assessment.live().isolation().get(0).peakDisplacement())
        .isCloseTo(peak, within(0.005));
    assertThat(layer.stiffness().ratio()).isCloseTo(1, within(0.06));
    assertThat(assessment.verdict()).as("%s", assessment.reasons()).isEqualTo(Verdict.OK);
  }

  private static Recording swayed(Building building, double peak, Device device) {
    DoubleUnaryOperator sway = time -> peak * Clinic.shape(time - Clinic.ONSET, 2 * Clinic.LENGTH);
    Point[] extra = new Point[(int) (SECONDS * RATE)];
    for (int index = 0; index < extra.length; index++) {
      double time = index / RATE;
      double displacement = sway.applyAsDouble(time);
      double velocity = (sway.applyAsDouble(time + 1e-5) - sway.applyAsDouble(time - 1e-5)) / 2e-5;
      // No building keeps up an acceleration at rest, so a locked-in force fades.
      double kept = Math.min(1, Math.exp(Clinic.ONSET + 2 * Clinic.LENGTH - time));
      Point force = device.force(displacement, velocity);
      // The clinic's own record has the force of its linear bearings.
      double linear = Clinic.STIFFNESS * displacement;
      extra[index] =
          new Point(
              linear * DIRECTION.x() - kept * force.x(), linear * DIRECTION.y() - kept * force.y());
    }
    Map<String, Point> directions =
        building.sensors().stream()
            .collect(
                Collectors.toMap(
                    Sensor::channel, sensor -> building.plan().direction(sensor.azimuth())));
    return Clinic.edit(
        Clinic.record(building, sway, SECONDS, RATE),
        ".*",
        trace ->
            Clinic.mapped(
                trace,
                (time, value) ->
                    value
                        + directions
                            .get(trace.channel())
                            .dot(extra[(int) Math.round(RATE * time)])));
  }

  /**
   * The triple pendulum as three single ones in series (Fenz and Constantinou, 2008), on a stiff
   * spring.
   */
  private static final class SlidersInSeries implements Device {
    private static final double[] FRICTIONS = {0.02, 0.06, 0.08};
    private static final double[] RADII = {0.6, 1.8, 1.8};
    private static final double FLEXIBILITY = 0.03;

    private double[] slides = new double[3];

    @Override
    public Point force(double displacement, double velocity) {
      double force = 0;
      for (double step = 0.5; step > 1e-10; step /= 2) {
        force +=
            Math.copySign(
                step, displacement - FLEXIBILITY * force - DoubleStream.of(slidesAt(force)).sum());
      }
      slides = slidesAt(force);
      return new Point(force * Unit.GRAVITY * DIRECTION.x(), force * Unit.GRAVITY * DIRECTION.y());
    }

    private double[] slidesAt(double force) {
      return IntStream.range(0, 3)
          .mapToDouble(
              each ->
                  Math.max(
                      RADII[each] * (force - FRICTIONS[each]),
                      Math.min(RADII[each] * (force + FRICTIONS[each]), slides[each])))
          .toArray();
    }
  }
}
