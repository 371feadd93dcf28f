package org.isowatch.analytics.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessorTest {
  private static final Recording MILD = Clinic.sway(0.1);

  @ParameterizedTest
  @CsvSource({
    "0, OK, NONE",
    "0.12, OK, WATCH",
    "0.17, INSPECT, WARNING",
    "0.25, INSPECT, ALARM",
    "0.31, URGENT, ALARM"
  })
  void verdictFollowsTheDisplacement(double peak, Verdict verdict, Severity live) {
    Assessment assessment = assess(Clinic.sway(peak));
    assertThat(assessment.isolation().get(0).peakDisplacement()).isCloseTo(peak, within(0.002));
    assertThat(assessment.verdict()).isEqualTo(verdict);
    assertThat(assessment.live().highestLevel()).isEqualTo(live);
    assertThat(assessment.sensorFaults()).isEmpty();
  }

  @Test
  void storeyShearOverItsCapacityIsUrgentWhateverTheDuctility() {
    Assessment assessment =
        Assessor.assess(
            Clinic.changed(
                "8 m, mass: 400 t",
                "8 m, mass: 400 t, shear_capacity: 160 kN, ductility_factor: 2"),
            MILD);
    Check shear = Check.worstOfEachKind(assessment.checks()).get(0);
    assertThat(shear.name()).isEqualTo(CheckKind.STOREY_SHEAR);
    assertThat(shear.ratio()).isCloseTo(400 * 0.1 * Clinic.STIFFNESS / 160, withinPercentage(1.5));
    assertThat(assessment.verdict()).isEqualTo(Verdict.URGENT);
  }

  @Test
  void driftOfAnOrdinaryBuildingMatchesTheClosedForm() {
    String yaml =
        Clinic.YAML
            .replaceAll("(?s)isolation:.*limits", "limits")
            .replaceAll(".*(level|id): base.*\n", "")
            .replace("0.1 s", "2 s");
    Building building = BuildingFile.parse("plain.yaml", yaml).building();
    Assessment assessment =
        Assessor.assess(
            building, Clinic.record(building, time -> 0.1 * Clinic.shape(time - 20, 12), 60, 100));
    assertThat(assessment.isolation()).isEmpty();
    assertThat(assessment.drifts().get(0).peakRatio()).isCloseTo(0.1 / 9, withinPercentage(2));
    assertThat(assessment.verdict()).isEqualTo(Verdict.URGENT);
  }

  @Test
  void oneMissingSampleIsBridgedAndNoted() {
    Assessment assessment =
        assess(Clinic.edit(MILD, "GX", trace -> Clinic.without(trace, 25, 25.01)));
    assertThat(assessment.verdict()).isEqualTo(Verdict.OK);
    assertThat(assessment.processing()).contains("Short gaps bridged by straight lines: 1.");
  }

  @ParameterizedTest
  @CsvSource({
    ".*, 24, 29",
    "G., 0, 60",
    "RX, 0, 60",
    "BW, 25, 60",
    ".*, 25, 60",
    ".*, 22.5, 60",
    ".*, 0, 24"
  })
  void lostDataIsNeverOk(String channels, double from, double to) {
    Assessment assessment =
        assess(Clinic.edit(MILD, channels, trace -> Clinic.without(trace, from, to)));
    assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(assessment.checks()).anyMatch(Check::atLeast);
  }

  @Test
  void lossAfterALimitWasPassedHidesNothing() {
    assertThat(
            assess(Clinic.edit(Clinic.sway(0.4), "G.", trace -> Clinic.without(trace, 28, 60)))
                .verdict())
        .isEqualTo(Verdict.URGENT);
  }

  @Test
  void deadSensorIsAFaultNotAnAlarm() {
    Assessment assessment =
        assess(
            Clinic.edit(
                MILD,
                "RX",
                trace -> Clinic.mapped(trace, (time, value) -> time > 24 ? 0.5 : value)));
    assertThat(assessment.sensorFaults())
        .containsExactly(new SensorFault("RX", SensorFault.Kind.DEAD));
    assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void clippingMakesPeaksAtLeast() {
    Building building =
        Clinic.changed("GX, level: ground,", "GX, level: ground, full_scale: 0.4 m/s2,");
    Assessment assessment =
        Assessor.assess(
            building,
            Clinic.edit(
                MILD, "GX", trace -> Clinic.mapped(trace, (time, value) -> Math.min(0.4, value))));
    assertThat(assessment.sensorFaults())
        .containsExactly(new SensorFault("GX", SensorFault.Kind.CLIPPED));
    assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void directionThatNeverHadSensorsIsStatedNotCountedAsLost() {
    Building building =
        BuildingFile.parse("x.yaml", Clinic.YAML.replaceAll(".*azimuth: (0|180),.*\n", ""))
            .building();
    Assessment assessment =
        Assessor.assess(building, Clinic.edit(MILD, "GY|BW|BE|RY", trace -> List.of()));
    assertThat(assessment.verdict()).isEqualTo(Verdict.OK);
    assertThat(assessment.isolation().get(0).peakDisplacement())
        .isCloseTo(0.08, withinPercentage(2));
    assertThat(assessment.isolation().get(0).peakCornerDisplacement()).isNaN();
    assertThat(assessment.notMonitored())
        .anyMatch(sentence -> sentence.contains("right angles to azimuth 90°"));
  }

  @Test
  void layerWithNoSensorBelowItIsUnknown() {
    Building building =
        BuildingFile.parse("x.yaml", Clinic.YAML.replaceAll(".*level: ground.*\n", "")).building();
    assertThat(Assessor.assess(building, MILD).verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void displacementSensorAtTheEndOfItsStrokeHidesNothing() {
    Building building =
        BuildingFile.parse(
                "x.yaml",
                Clinic.YAML
                    + "  - {channel: DX, level: base, kind: displacement, azimuth: 90, unit: m, full_scale: 100 mm}\n")
            .building();
    Recording whole = Clinic.record(building, time -> 0.33 * Clinic.shape(time - 20, 12), 60, 100);
    Assessment assessment =
        Assessor.assess(
            building,
            Clinic.edit(
                whole,
                "DX",
                trace ->
                    Clinic.mapped(
                        trace,
                        (time, value) ->
                            Math.max(-0.1, Math.min(0.1, value - trace.samples()[0])))));
    assertThat(assessment.isolation().get(0).peakDisplacement())
        .isCloseTo(0.33, withinPercentage(2));
    assertThat(assessment.live().highestLevel()).isEqualTo(Severity.ALARM);
    assertThat(assessment.sensorFaults())
        .containsExactly(new SensorFault("DX", SensorFault.Kind.CLIPPED));
  }

  @Test
  void limitInsideTheUncertaintyIsSaidSo() {
    assertThat(assess(Clinic.sway(0.199)).reasons())
        .anyMatch(reason -> reason.contains("may have reached the design displacement"));
    assertThat(assess(Clinic.sway(0.17)).reasons())
        .noneMatch(reason -> reason.contains("may have reached"));
  }

  @Test
  void stiffnessIsNotJudgedFromTheSlabAloneWhenTheRoofIsLost() {
    Recording record = Clinic.edit(Clinic.sway(0.1), "R.", trace -> Clinic.without(trace, 22, 60));
    assertThat(assess(Clinic.sway(0.1)).isolation().get(0).stiffness().ratio()).isFinite();
    assertThat(assess(record).isolation().get(0).stiffness().ratio()).isNaN();
  }

  private static Assessment assess(Recording recording) {
    return Assessor.assess(Clinic.BUILDING, recording);
  }

  /**
   * A sway of 20 mm takes about 11 mg. That is weak if two levels show it, but not if one does, nor
   * if it is what is left after a long hole.
   */
  @ParameterizedTest
  @CsvSource({
    "0.02, RX, 0, 60, OK",
    "0.02, .*, 25, 26, OK",
    "0.02, .*, 23, 28, OK",
    "0.02, .*, 27, 42, UNKNOWN",
    "0.1, .*, 23, 28, UNKNOWN",
    "0.02, BX|RX, 0, 60, UNKNOWN",
    "0.008, BX|RX, 0, 60, OK",
    "0.008, .*, 27, 39, OK"
  })
  void lossDoesNotMatterInShakingThatIsShownToBeWeak(
      double sway, String channels, double from, double to, Verdict verdict) {
    Recording record =
        Clinic.edit(Clinic.sway(sway), channels, trace -> Clinic.without(trace, from, to));
    assertThat(assess(record).verdict()).isEqualTo(verdict);
  }
}
