package org.isowatch.analytics.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.ShearResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;

/** The limits of single bearings, and where each limit comes from. */
class LimitsTest {
  /** Four bearings with the clinic's period of 3 s, at its corners. */
  private static final String RUBBER =
      Clinic.YAML.replace(
          "effective_period: 3 s\n    effective_damping: 0 %",
          """
          bearings:
                - {count: 4, type: low-damping-rubber, effective_stiffness: 877.3 kN/m, effective_damping: 0 %,
                   positions: [[-12 m, -6 m], [12 m, -6 m], [12 m, 6 m], [-12 m, 6 m]], names: [SW, SE, NE, NW],
                   diameter: 200 mm, rubber_thickness: 40 mm, least_overlap: 10 %, axial_capacity: 2400 kN}""");

  private static Building parse(String yaml) {
    return BuildingFile.parse("clinic.yaml", yaml).building();
  }

  private static Check checkOf(List<Check> checks, CheckKind kind) {
    return checks.stream().filter(check -> check.name() == kind).findFirst().orElseThrow();
  }

  @Test
  void verdictOnAnAssumedCapacitySaysSo() {
    Assessment assumed = Assessor.assess(Clinic.BUILDING, Clinic.sway(0.32));
    Assessment given =
        Assessor.assess(
            Clinic.changed("moat_clearance", "capacity: 300 mm\n    moat_clearance"),
            Clinic.sway(0.32));

    assertThat(List.of(assumed.verdict(), given.verdict())).containsOnly(Verdict.URGENT);
    assertThat(
            checkOf(assumed.live().structuralAlerts(), CheckKind.BEARING_CAPACITY)
                .describe(Language.ENGLISH))
        .endsWith("The limit is assumed by isowatch.");
    assertThat(checkOf(assumed.checks(), CheckKind.BEARING_CAPACITY).clause()).isEmpty();
    assertThat(checkOf(assumed.checks(), CheckKind.STOREY_DRIFT).origin())
        .isEqualTo(LimitOrigin.CODE);
    Assessment stored = Json.read(Json.write(assumed), Assessment.class);
    assertThat(stored.checks()).isEqualTo(assumed.checks());
    assertThat(stored.narrative(Language.ENGLISH).assumption())
        .contains("300 mm")
        .isIn(stored.reasons());
    assertThat(stored.narrative(Language.RUSSIAN).assumption()).contains("300 мм");
    assertThat(given.narrative(Language.ENGLISH).assumption()).isNull();
  }

  @Test
  void driftIsUrgentOnlyByOurOwnLimit() {
    List<Check> drift =
        List.of(new Check(CheckKind.STOREY_DRIFT, "a–b", 0.021, 0.005, Severity.ALARM, false));

    ReasonedVerdict reasoned = ReasonedVerdict.of(drift, drift, List.of(), () -> false);

    assertThat(reasoned.assumption().in(Language.ENGLISH)).contains("storey drift of 2 %");
  }

  @Test
  void eachBearingHasItsStrainOverlapAndLoads() {
    Assessment assessment = Assessor.assess(parse(RUBBER), Clinic.sway(0.1));

    BearingResult northEast = assessment.isolation().get(0).bearings().get(2);
    double atRest = 200_000 * Unit.GRAVITY;
    // Half the mass is 8 m up, and the mean squares of x and y are 144 and 36 m².
    double overturning = 4 * Clinic.STIFFNESS * 0.1 * (0.8 / 12 + 0.6 / 6) / Unit.GRAVITY;
    assertThat(northEast.name()).isEqualTo("NE");
    assertThat(northEast.shearStrain().value()).isCloseTo(2.5, withinPercentage(2));
    // Two circles whose centres are a radius apart.
    assertThat(northEast.leastOverlap().value())
        .isCloseTo(2.0 / 3 - Math.sqrt(3) / (2 * Math.PI), within(0.01));
    assertThat(northEast.greatestAxialLoad().value() - atRest)
        .isCloseTo(atRest * overturning, withinPercentage(3));
    assertThat(northEast.worstRatio()).isCloseTo(2.5 / 2, withinPercentage(2));
    assertThat(checkOf(assessment.live().structuralAlerts(), CheckKind.SHEAR_STRAIN).level())
        .isEqualTo(Severity.ALARM);
    assertThat(checkOf(assessment.checks(), CheckKind.OVERLAP).origin())
        .isEqualTo(LimitOrigin.DESIGNER);
    Check axial = checkOf(assessment.checks(), CheckKind.AXIAL_LOAD);
    assertThat(axial.bearing()).isEqualTo("NE");
    assertThat(axial.ratio()).isGreaterThan(0.8);
    assertThat(axial.level()).as("the weight alone is no warning").isEqualTo(Severity.NONE);
    assertThat(assessment.verdict()).isEqualTo(Verdict.URGENT);
  }

  @Test
  void twistPutsTheOuterBearingFirstOnTheRoute() {
    Building building =
        parse(RUBBER + gauge("DX", 0, 90) + gauge("DW", -12, 0) + gauge("DE", 12, 0));
    // The slab also turns, so that its east end moves 24 mm further north and its west end 24 mm
    // less.
    Recording turning = Clinic.record(building, time -> 0.1 * Clinic.shape(time - 20, 12), 60, 100);
    for (String end : List.of("W", "E")) {
      double reach = end.equals("E") ? 0.024 : -0.024;
      turning =
          Clinic.edit(
              turning,
              "D" + end,
              trace ->
                  Clinic.mapped(
                      trace, (time, value) -> value + reach * Clinic.shape(time - 20, 12)));
      turning =
          Clinic.edit(
              turning,
              "B" + end,
              trace -> Clinic.mapped(trace, (time, value) -> value - 0.024 * curvature(time)));
    }

    Assessment assessment = Assessor.assess(building, turning);

    BearingResult first =
        BearingResult.inspectionRoute(assessment.isolation().get(0).bearings()).get(0);
    assertThat(first.name()).isEqualTo("SE");
    assertThat(first.displacement().value()).isCloseTo(Math.hypot(0.092, 0.084), within(0.003));
    assertThat(checkOf(assessment.checks(), CheckKind.SHEAR_STRAIN).describe(Language.ENGLISH))
        .contains("The bearing is SE.");
  }

  private static double curvature(double time) {
    return (Clinic.shape(time - 19.999, 12)
            - 2 * Clinic.shape(time - 20, 12)
            + Clinic.shape(time - 20.001, 12))
        / 1e-6;
  }

  private static String gauge(String channel, int x, int azimuth) {
    return "  - {channel: %s, level: base, x: %d m, kind: displacement, azimuth: %d, unit: m}\n"
        .formatted(channel, x, azimuth);
  }

  @Test
  void lostDataLeavesEachBearingALowerBound() {
    Recording cut = Clinic.edit(Clinic.sway(0.1), "G.", trace -> Clinic.without(trace, 25.5, 60));

    assertThat(Assessor.assess(parse(RUBBER), cut).isolation().get(0).bearings())
        .hasSize(4)
        .allSatisfy(
            bearing -> {
              assertThat(bearing.atLeast()).isTrue();
              assertThat(bearing.displacement().value()).isBetween(0.03, 0.1);
              assertThat(bearing.travel().value()).isNaN();
            });
  }

  @Test
  void oneDirectionNamesNoCornerAndSpeaksOfTheCentre() {
    Building building = parse(RUBBER.replaceAll(".*channel: (GY|BW|BE|RY).*\n", ""));

    Assessment assessment =
        Assessor.assess(
            building, Clinic.record(building, time -> 0.1 * Clinic.shape(time - 20, 12), 60, 100));

    assertThat(assessment.isolation().get(0).worstCorner()).isNull();
    assertThat(assessment.isolation().get(0).bearings())
        .hasSize(4)
        .allMatch(BearingResult::atCentre);
    assertThat(checkOf(assessment.checks(), CheckKind.SHEAR_STRAIN).bearing()).isNull();
    assertThat(checkOf(assessment.checks(), CheckKind.BEARING_CAPACITY).describe(Language.ENGLISH))
        .startsWith("The centre of");
  }

  @Test
  void residualOffsetIsCheckedOnlyByDisplacementSensors() {
    String limited =
        Clinic.YAML.replace("moat_clearance", "residual_offset_limit: 20 mm\n    moat_clearance");
    Building gauged = parse(limited + gauge("DX", 0, 90) + gauge("DY", 0, 0));
    Recording swaying = Clinic.record(gauged, time -> 0.05 * Clinic.shape(time - 20, 12), 60, 100);
    Recording creeping =
        Clinic.edit(
            swaying,
            "DX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) -> value + 0.03 * Math.max(0, Math.min(1, (time - 32) / 8))));

    Assessment crept = Assessor.assess(gauged, creeping);
    Assessment lost =
        Assessor.assess(
            gauged, Clinic.edit(creeping, "DX", trace -> Clinic.without(trace, 31, 60)));

    assertThat(checkOf(crept.checks(), CheckKind.RESIDUAL_OFFSET).ratio())
        .isCloseTo(1.5, within(0.05));
    assertThat(crept.verdict()).isEqualTo(Verdict.INSPECT);
    assertThat(lost.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(Assessor.assess(parse(limited), Clinic.sway(0.05)).notMonitored())
        .anyMatch(line -> line.contains("residual offset"));
  }

  @Test
  void impactHasItsTimeAndSideAndLeavesNoStiffness() {
    Building building =
        Clinic.changed(
            "  - {id: roof", "  - {id: middle, elevation: 4 m, mass: 400 t}\n  - {id: roof");
    // At the peak of the swing the slab is thrown west, and rings at 8 Hz for one cycle.
    Recording struck =
        Clinic.edit(
            Clinic.sway(0.15),
            "BX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            - 15
                                * Math.cos(16 * Math.PI * (time - 25.9))
                                * Math.exp(-Math.pow((time - 25.9) / 0.06, 2))));

    Assessment assessment = Assessor.assess(building, struck);

    LayerResult layer = assessment.isolation().get(0);
    assertThat(layer.impacts()).extracting(Impact::side).containsExactly("+x");
    double start = Duration.between(Clinic.START, assessment.start()).toMillis() / 1e3;
    assertThat(start + layer.impacts().get(0).time()).isCloseTo(25.9, within(0.03));
    assertThat(layer.impacts().get(0).azimuth()).isEqualTo(90);
    assertThat(layer.stiffness().ratio()).isNaN();
    assertThat(assessment.storeyShears())
        .extracting(ShearResult::overstated)
        .containsExactly(true, true, false);
  }
}
