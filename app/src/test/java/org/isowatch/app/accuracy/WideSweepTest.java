package org.isowatch.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import java.util.List;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Nonlinearities;
import org.isowatch.ingest.simulate.Simulator;
import org.junit.jupiter.api.Test;

/** Simulated earthquakes with all the simulator's physics, against its own truth. */
class WideSweepTest {
  private static final List<WideOutcome> ALL = WideOutcome.sweep(2000, 50);

  @Test
  void noDamagedBuildingIsOk() {
    assertThat(ALL)
        .filteredOn(WideOutcome::isVisiblyDamaged)
        .hasSizeGreaterThan(5)
        .noneMatch(WideOutcome::isWrongGreen);
  }

  @Test
  void soundBuildingsAreOkAndSoundSensorsUnblamed() {
    assertThat(ALL)
        .filteredOn(WideOutcome::isSound)
        .hasSizeGreaterThan(10)
        .allMatch(outcome -> outcome.verdict() == Verdict.OK);
    assertThat(ALL).allMatch(outcome -> outcome.faults().isEmpty());
  }

  /** With 50 draws, a true 95 % falls under this about once in a hundred. */
  @Test
  void intervalsCoverTheTruth() {
    assertThat(ALL).filteredOn(WideOutcome::isCovered).hasSizeGreaterThanOrEqualTo(44);
    List<WideOutcome.Span> spans = ALL.stream().flatMap(WideOutcome::spans).toList();
    assertThat(spans)
        .filteredOn(WideOutcome.Span::isCovered)
        .hasSizeGreaterThan(spans.size() * 88 / 100);
  }

  @Test
  void storeyThatYieldsIsNamedOnBothPathsAndJudgedByItsDuctility() {
    WideBuilding design =
        new WideBuilding(Scenario.Bearings.LEAD_RUBBER, WideBuilding.Layout.DENSE, 4, 2.5, "II");
    String yaml =
        design
            .yaml(design.fixedBasePeriod())
            .replace(
                "6 m, mass: 600 t",
                "6 m, mass: 600 t, shear_capacity: 9000 kN, ductility_factor: 2");
    Building building = BuildingFile.parse("weak.yaml", yaml).building();
    GroundMotion ground =
        ArtificialAccelerogram.fittedTo(building.designSpectrum(), 4).times(0.7).after(10);
    Simulator simulator =
        new Simulator(
            building,
            ground,
            Imperfections.USUAL,
            Nonlinearities.NONE.with(new Nonlinearities.WeakStorey(3, 0.0006, 0.05)),
            null,
            100,
            1);

    Recording record = simulator.record(60);

    Assessment assessment = Assessor.assess(building, record);

    double truth = simulator.truth().peakDrift(2, 3);
    assertThat(truth).isBetween(0.005, 0.018);
    assertThat(assessment.drifts())
        .extracting(DriftResult::elastic)
        .containsExactly(true, false, true, true);
    assertThat(assessment.drifts().get(1).peakRatio()).isCloseTo(truth, withinPercentage(25));
    assertThat(assessment.live().structuralAlerts())
        .filteredOn(check -> check.name() == CheckKind.STOREY_DRIFT)
        .singleElement()
        .extracting(Check::value, DOUBLE)
        .isCloseTo(truth, withinPercentage(25));
    assertThat(assessment.verdict()).isEqualTo(Verdict.URGENT);
    assertThat(assessment.reasons().get(0)).contains("between f1 and f2", "ductility factor is 2");
    Recording dying =
        Clinic.edit(
            record, "A4.*", trace -> trace.between(0, Nanos.ofSeconds(50)).stream().toList());
    assertThat(Assessor.assess(building, dying).verdict())
        .as("with f2 lost afterwards")
        .isEqualTo(Verdict.URGENT);
  }
}
