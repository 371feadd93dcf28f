package org.isowatch.ingest.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final Imperfections PERFECT = new Imperfections(1, 1, 0, 0);

  @Test
  void linearLayerReachesTheClosedFormAmplitudeAtResonance() {
    double omega = 2 * Math.PI / 3;
    double[] x =
        IntStream.range(0, 18_000)
            .mapToDouble(index -> 0.03 * Math.sin(omega * index / 100))
            .toArray();
    Simulator simulator =
        new Simulator(Clinic.BUILDING, GroundMotion.of(x, new double[0], 100), PERFECT, 100, 1);
    simulator.record(180);
    // a/(2ξω²), with the layer's 2 % of viscous damping.
    assertThat(simulator.truth().peakDisplacement(0))
        .isCloseTo(0.03 / (2 * 0.02 * omega * omega), withinPercentage(1));
    assertThat(simulator.truth().peakCornerDisplacement(0))
        .isCloseTo(simulator.truth().peakDisplacement(0), within(1e-9));
  }

  @Test
  void flatSliderSlipsAsFarAsNewmarksBlock() {
    Building building =
        Clinic.changed(
            "effective_period: 3 s\n    effective_damping: 0 %",
            "bearings: [{count: 4, type: flat-slider, friction: 0.1}]");
    double[] pulse =
        IntStream.range(0, 1000).mapToDouble(index -> index > 0 && index <= 250 ? 3 : 0).toArray();
    Simulator simulator =
        new Simulator(building, GroundMotion.of(pulse, new double[0], 1000), PERFECT, 200, 1);
    simulator.record(3);
    // V²/(2μg)·(1 − μg/A) for a rectangular pulse; viscous damping takes a few per cent off.
    double friction = 0.1 * 9.80665;
    assertThat(simulator.truth().peakDisplacement(0))
        .isCloseTo(0.75 * 0.75 / (2 * friction) * (1 - friction / 3), withinPercentage(5));
  }

  @Test
  void eccentricityTwistsAndTheMoatStops() {
    GroundMotion ground = ArtificialAccelerogram.fittedTo(Clinic.BUILDING.designSpectrum(), 1);
    Simulator free =
        new Simulator(
            Clinic.changed("moat_clearance: 500 mm", ""), ground, Imperfections.USUAL, 100, 1);
    Simulator walled =
        new Simulator(
            Clinic.changed("moat_clearance: 500 mm", "moat_clearance: 150 mm"),
            ground,
            Imperfections.USUAL,
            100,
            1);
    free.record(40);
    walled.record(40);
    assertThat(free.truth().peakCornerDisplacement(0))
        .isGreaterThan(1.05 * free.truth().peakDisplacement(0));
    assertThat(walled.truth().peakDisplacement(0))
        .isBetween(0.15, 0.6 * free.truth().peakDisplacement(0));
  }

  @Test
  void noiseHasTheStatedDensityAndTheSeedRepeatsIt() {
    GroundMotion still = GroundMotion.of(new double[0], new double[0], 100);
    double[] samples =
        new Simulator(Clinic.BUILDING, still, Imperfections.USUAL, 200, 5)
            .record(30)
            .traces()
            .get(0)
            .samples();
    double mean = DoubleStream.of(samples).average().orElseThrow();
    double deviation =
        Math.sqrt(
            DoubleStream.of(samples)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    assertThat(deviation).isCloseTo(25e-6 * 9.80665 * Math.sqrt(100), withinPercentage(4));
    assertThat(
            new Simulator(Clinic.BUILDING, still, Imperfections.USUAL, 200, 5)
                .record(30)
                .traces()
                .get(0)
                .samples())
        .isEqualTo(samples);
  }
}
