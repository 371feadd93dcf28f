package org.isowatch.analytics.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.FourierSpectrum;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A layer on a known bilinear law is swayed along one line, so its loops are known exactly. */
class LayerAnalysisTest {
  private static final double PEAK = 0.15;
  private static final Building LEAD_RUBBER =
      Clinic.changed(
          "effective_period: 3 s\n    effective_damping: 0 %",
          "bearings: [{count: 8, type: lead-rubber, characteristic_strength: 40 kN, post_yield_stiffness: 300 kN/m, yield_displacement: 10 mm}]");

  /** Four seconds' rise, ten full cycles of 2 s, and four seconds' fall. */
  private static double sway(double time) {
    double ramp = Math.max(0, Math.min(1, Math.min(time - 20, 48 - time) / 4));
    return PEAK * Math.pow(Math.sin(Math.PI * ramp / 2), 4) * Math.sin(Math.PI * time);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.4, OK", "4.5, 0.4, INSPECT", "1.8, 0.3, INSPECT"})
  void trueLawIsFittedWhateverWasSpecified(double stiffness, double strength, Verdict verdict) {
    Assessment assessment = Assessor.assess(LEAD_RUBBER, swayedOn(stiffness, strength));
    LayerResult.Stiffness fitted = assessment.isolation().get(0).stiffness();
    double secant = stiffness + strength / PEAK;
    assertThat(fitted.postYieldStiffness()).isCloseTo(stiffness * 800e3, withinPercentage(2));
    assertThat(fitted.strength()).isCloseTo(strength * 800e3, withinPercentage(3));
    assertThat(fitted.period()).isCloseTo(2 * Math.PI / Math.sqrt(secant), withinPercentage(1));
    assertThat(fitted.damping())
        .isCloseTo(
            2 * strength * (PEAK - 0.01) / (Math.PI * secant * PEAK * PEAK), withinPercentage(3));
    assertThat(fitted.ratio()).isCloseTo(secant / (3 + 0.4 / PEAK), withinPercentage(2));
    assertThat(assessment.verdict()).isEqualTo(verdict);
  }

  @Test
  void travelCyclesAndEnergyAddUp() {
    LayerResult layer = Assessor.assess(LEAD_RUBBER, swayedOn(3, 0.4)).isolation().get(0);
    double travel =
        IntStream.range(0, 70_000)
            .mapToDouble(step -> Math.abs(sway((step + 1) / 1e3) - sway(step / 1e3)))
            .sum();
    assertThat(layer.travel()).isCloseTo(travel, withinPercentage(2));
    assertThat(layer.cycles()).isBetween(12.0, 13.5);
    // F0 times the travel, less the 2·dy of each swing that is elastic.
    assertThat(layer.dissipatedEnergy())
        .isCloseTo(320e3 * (travel - 2 * layer.cycles() * 0.02), withinPercentage(3));
    assertThat(layer.residualOffset()).isNaN();
    assertThat(layer.source()).isEqualTo(LayerResult.Source.INTEGRATED);
  }

  @Test
  void displacementSensorsShowACreepThatAccelerometersCannot() {
    Building building =
        BuildingFile.parse(
                "gauges.yaml",
                Clinic.YAML
                    + "  - {channel: DX, level: ground, kind: displacement, azimuth: 90, unit: m}\n  - {channel: DY, level: base, kind: displacement, azimuth: 0, unit: m}\n")
            .building();
    Recording swaying = Clinic.record(building, time -> 0.1 * Clinic.shape(time - 20, 12), 60, 100);
    Recording creeping =
        Clinic.edit(
            swaying,
            "DX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) -> value + 0.12 * Math.max(0, Math.min(1, (time - 32) / 8))));
    Assessment assessment = Assessor.assess(building, creeping);
    assertThat(assessment.isolation().get(0).source()).isEqualTo(LayerResult.Source.MEASURED);
    assertThat(assessment.isolation().get(0).residualOffset()).isCloseTo(0.12, within(0.001));
    assertThat(assessment.isolation().get(0).peakDisplacement()).isCloseTo(0.12, within(0.003));
    assertThat(assessment.live().isolation().get(0).peakDisplacement())
        .isCloseTo(0.12, within(0.003));
  }

  @Test
  void groundIsDescribedFromItsOwnChannels() {
    GroundResult ground = Assessor.assess(Clinic.BUILDING, Clinic.sway(0.1)).ground();
    // At the middle of the window, d'' = −(π² + 4·(π/12)²)·d, and the ground is the slab less that.
    double peak = 0.1 * (Math.PI * Math.PI * (1 + 4 / 144.0) - Clinic.STIFFNESS);
    assertThat(ground.peakAcceleration()).isCloseTo(peak, withinPercentage(1));
    assertThat(ground.intensity())
        .isCloseTo(7 + Math.log(0.8 * peak / 0.980665) / Math.log(2), within(0.06));
    assertThat(ground.accelerationPassed())
        .isCloseTo(0.1 * Clinic.STIFFNESS / peak, withinPercentage(1));
    assertThat(ground.rotd().largest()[0]).isCloseTo(peak, withinPercentage(2));
    FourierSpectrum fourier = ground.components().get(0).fourier();
    int atHalfHertz =
        (int) DoubleStream.of(fourier.frequencies()).filter(frequency -> frequency < 0.5).count();
    // Half the window's area, 12 s · 3/8, times the amplitude.
    assertThat(fourier.amplitudes()[atHalfHertz])
        .isCloseTo(0.8 * 0.1 * (Math.PI * Math.PI - Clinic.STIFFNESS) * 2.25, withinPercentage(12));
  }

  /**
   * The linear building's record, with the difference to the bilinear force added to every level.
   */
  private static Recording swayedOn(double stiffness, double strength) {
    double[] extra = new double[7000];
    double plastic = 0;
    for (int index = 0; index < extra.length; index++) {
      double displacement = sway(index / 100.0);
      plastic = Math.max(displacement - 0.01, Math.min(displacement + 0.01, plastic));
      // At rest the locked-in force relaxes: no building keeps up an acceleration for ever.
      plastic *= index > 4800 ? 0.99 : 1;
      extra[index] =
          (Clinic.STIFFNESS - stiffness) * displacement
              - strength * (displacement - plastic) / 0.01;
    }
    Map<String, Double> shares =
        Map.of("GX", 0.8, "BX", 0.8, "RX", -0.8, "GY", 0.6, "BW", 0.6, "BE", -0.6, "RY", 0.6);
    return Clinic.edit(
        Clinic.record(LEAD_RUBBER, LayerAnalysisTest::sway, 70, 100),
        ".*",
        trace ->
            Clinic.mapped(
                trace,
                (time, value) ->
                    value + shares.get(trace.channel()) * extra[(int) Math.round(100 * time)]));
  }
}
