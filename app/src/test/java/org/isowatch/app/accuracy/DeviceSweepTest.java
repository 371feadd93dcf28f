package org.isowatch.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.testing.Clinic;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulated earthquakes in two directions, on layers that no bilinear law describes. */
class DeviceSweepTest {
  private static final String DAMPED =
      "bearings: [{count: 8, type: low-damping-rubber, effective_stiffness: 400 kN/m, effective_damping: 3 %}]; dampers: ";

  static Stream<String> layers() {
    return Stream.of(
        "bearings: [{count: 4, " + Clinic.TRIPLE_PENDULUM + "}]",
        DAMPED + "[{count: 4, type: viscous, force: 200 kN, velocity: 1 m/s, exponent: 0.3}]",
        DAMPED
            + "[{count: 4, type: hysteretic, characteristic_strength: 100 kN, post_yield_stiffness: 60 kN/m, yield_displacement: 25 mm}]");
  }

  @ParameterizedTest
  @MethodSource("layers")
  void displacementIsRightAndTheDevicesReadAsSound(String layer) {
    Building building = Clinic.isolatedBy(layer);
    GroundMotion ground =
        ArtificialAccelerogram.fittedTo(building.designSpectrum(), 21).times(0.7).after(12);
    Simulator simulator = new Simulator(building, ground, Imperfections.USUAL, 100, 21);
    Assessment assessment = Assessor.assess(building, simulator.record(60));
    double truth = simulator.truth().peakDisplacement(0);

    assertThat(assessment.isolation().get(0).peakDisplacement()).isCloseTo(truth, within(0.005));
    assertThat(assessment.live().isolation().get(0).peakDisplacement())
        .isCloseTo(truth, within(0.01));
    assertThat(assessment.checks())
        .filteredOn(check -> check.name().hasTolerance())
        .extracting(Check::level)
        .containsExactly(Severity.NONE, Severity.NONE);
  }
}
