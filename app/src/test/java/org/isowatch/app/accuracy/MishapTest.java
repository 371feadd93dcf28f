package org.isowatch.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import org.isowatch.ingest.simulate.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Simulated buildings to which something happens. */
class MishapTest {

  @ParameterizedTest
  @EnumSource(Scenario.Bearings.class)
  void blowAgainstSomethingInTheMoatIsAnImpact(Scenario.Bearings bearings) {
    Building described = building(bearings);
    GroundMotion ground =
        ArtificialAccelerogram.fittedTo(described.designSpectrum(), 4).times(1.4).after(10);
    double free = run(described, ground, Imperfections.USUAL).truth().peakDisplacement(0);
    Assessment assessment =
        Assessor.assess(
            described,
            run(withMoat(described, 0.55 * free), ground, Imperfections.USUAL).recording());
    assertThat(assessment.isolation().get(0).impact()).isTrue();
    assertThat(assessment.verdict()).isEqualTo(Verdict.URGENT);
  }

  @ParameterizedTest
  @EnumSource(Scenario.Bearings.class)
  void layerThatCannotMoveIsJammed(Scenario.Bearings bearings) {
    Building building = building(bearings);
    GroundMotion ground =
        ArtificialAccelerogram.fittedTo(building.designSpectrum(), 4).times(0.4).after(10);
    Assessment assessment =
        Assessor.assess(
            building, run(building, ground, new Imperfections(100, 100, 0.03, 2e-4)).recording());
    assertThat(assessment.isolation().get(0).jammed()).isTrue();
    assertThat(assessment.verdict()).isGreaterThanOrEqualTo(Verdict.INSPECT);
  }

  @Test
  void eachOfTwoLayersIsAssessed() {
    String upper =
        "  - {below: base, above: deck, design_displacement: 200 mm, effective_period: 2 s, effective_damping: 15 %}\nlimits";
    String yaml =
        Clinic.YAML
                .replace("damping: 0 %", "damping: 15 %")
                .replace(
                    "  - {id: roof", "  - {id: deck, elevation: 3 m, mass: 300 t}\n  - {id: roof")
                .replace("limits", upper)
            + "  - {channel: DX, level: deck, azimuth: 90, unit: g}\n  - {channel: DY, level: deck, azimuth: 0, unit: g}\n";
    Building building = BuildingFile.parse("double.yaml", yaml).building();
    Result run =
        run(
            building,
            ArtificialAccelerogram.fittedTo(building.designSpectrum(), 4).after(10),
            Imperfections.USUAL);
    Assessment assessment = Assessor.assess(building, run.recording());
    for (int layer = 0; layer < 2; layer++) {
      assertThat(assessment.isolation().get(layer).peakDisplacement())
          .isCloseTo(run.truth().peakDisplacement(layer), withinPercentage(5));
      assertThat(assessment.live().isolation().get(layer).peakDisplacement())
          .isCloseTo(run.truth().peakDisplacement(layer), withinPercentage(8));
    }
  }

  private record Result(Recording recording, Truth truth) {}

  private static Result run(Building building, GroundMotion ground, Imperfections imperfections) {
    Simulator simulator = new Simulator(building, ground, imperfections, 100, 1);
    return new Result(simulator.record(50), simulator.truth());
  }

  private static Building building(Scenario.Bearings bearings) {
    return Scenario.building(bearings, Scenario.Layout.FULL, 4, new Random(1));
  }

  private static Building withMoat(Building free, double clearance) {
    IsolationLayer layer = free.isolation().get(0);
    IsolationLayer walled =
        new IsolationLayer(
            layer.below(),
            layer.above(),
            layer.designDisplacement(),
            layer.totalDesignDisplacement(),
            layer.capacity(),
            clearance,
            layer.stiffnessTolerance(),
            layer.law(),
            layer.bearings());
    return new Building(
        free.id(),
        free.name(),
        free.timezone(),
        null,
        null,
        free.plan(),
        free.site(),
        free.superstructure(),
        free.levels(),
        List.of(walled),
        null,
        free.thresholds(),
        free.sensors(),
        free.upkeep());
  }

  @ParameterizedTest
  @EnumSource(Scenario.Bearings.class)
  void stepHiddenByShakingIsFoundAfterwards(Scenario.Bearings bearings) {
    Building building = building(bearings);
    Result run =
        run(
            building,
            ArtificialAccelerogram.fittedTo(building.designSpectrum(), 4).times(0.5).after(5),
            Imperfections.USUAL);
    Assessment assessment =
        Assessor.assess(
            building,
            Clinic.edit(
                run.recording(),
                "A0.90",
                trace -> Clinic.mapped(trace, (time, value) -> value + (time > 14 ? 0.05 : 0))));
    assertThat(assessment.sensorFaults())
        .containsExactly(new SensorFault("A0.90", SensorFault.Kind.STEP));
    assertThat(assessment.isolation().get(0).peakDisplacement())
        .isCloseTo(run.truth().peakDisplacement(0), within(0.015));
    assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @ParameterizedTest
  @EnumSource(Scenario.Bearings.class)
  void bearingsOfHalfTheirStiffnessAreNotTakenForASensorFault(Scenario.Bearings bearings) {
    Building building = building(bearings);
    Result run =
        run(
            building,
            ArtificialAccelerogram.fittedTo(building.designSpectrum(), 4).after(10),
            new Imperfections(0.5, 0.5, 0.03, 2e-4));
    Assessment assessment = Assessor.assess(building, run.recording());
    assertThat(assessment.sensorFaults()).isEmpty();
    assertThat(assessment.live().isolation().get(0).peakDisplacement())
        .isCloseTo(run.truth().peakDisplacement(0), withinPercentage(8));
  }
}
