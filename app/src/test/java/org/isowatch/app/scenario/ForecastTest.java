package org.isowatch.app.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.building.Building;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.testing.AppendixBuilding;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private static final Building APPENDIX = AppendixBuilding.on(AppendixBuilding.BILINEAR, 0.765);
  private static final List<Accelerogram> RECORDS =
      Accelerogram.artificial(APPENDIX.designSpectrum(), 7, 1).stream().map(Supplier::get).toList();

  private static SuiteResponse response(
      Building building, List<Accelerogram> records, boolean asGiven) {
    return SuiteResponse.of(
        building, PropertySet.variantsOf(building, null), records, asGiven, () -> {});
  }

  private static SuiteResponse.Row row(SuiteResponse response, CheckKind kind) {
    return response.checks().stream()
        .filter(row -> row.name() == kind && row.governing())
        .findFirst()
        .orElseThrow();
  }

  private static double figure(SuiteResponse response, CheckKind kind) {
    return row(response, kind).figures().get(0).value();
  }

  /** Rises to so many m/s² so slowly that nothing oscillates, and falls again. */
  private static GroundMotion slowPush(double x, double y) {
    double[] push = new double[9001];
    Arrays.setAll(push, index -> Math.pow(Math.sin(Math.PI * index / 9000), 2));
    GroundMotion unit = GroundMotion.of(push, push, 100);
    return GroundMotion.of(unit.times(x).x(), unit.times(y).y(), 100);
  }

  private static GroundMotion slowPushAlongX() {
    return GroundMotion.of(slowPush(1, 1).x(), new double[0], 100);
  }

  private static Accelerogram times(Accelerogram record, double factor) {
    return new Accelerogram(record.name(), true, record.motion().times(factor));
  }

  /** docs/scenarios.md explains why the printed ratios of shear are lower. */
  @Test
  void displacementAndShearFollowAppendixG() {
    SuiteResponse response = response(APPENDIX, RECORDS, false);
    SuiteResponse.BaseShear shear = response.baseShears().get(0);
    double displacement = figure(response, CheckKind.ISOLATOR_DISPLACEMENT);
    // Se(0.765 s) by (7.9), on the 86 % of seven slabs that a shear building's first mode moves.
    double firstMode =
        0.86 * 7 / 8 * AppendixBuilding.MASS * 2.5 * 0.44 * Unit.GRAVITY * 0.72 / 0.765;

    assertThat(response.suite().complies()).isTrue();
    assertThat(displacement).isCloseTo(0.4, withinPercentage(5));
    assertThat(shear.shear()).isCloseTo(35 * 283.6e3, withinPercentage(5));
    // A second component at once adds up to a quarter.
    assertThat(response.fixedBaseShear()).isBetween(firstMode, 1.25 * firstMode);
    // Г1.4.4 prints 2.58 and 2.66; with both forces elastic, В2 and the spectrum give 4.4.
    double elastic = firstMode / (35 * 283.6e3);
    assertThat(shear.reduction()).isGreaterThan(2.66).isBetween(elastic, 1.25 * elastic);
  }

  @Test
  void recordActsAlongEachAxisInTurn() {
    GroundMotion along = slowPushAlongX();
    Building building = AppendixBuilding.on(AppendixBuilding.LINEAR, 0.765);

    // Across the building the arm is 9 m and mean y² is 40.5 m²; the mass stands 11.55 m high.
    assertThat(
            figure(
                response(building, List.of(new Accelerogram("push", true, along)), true),
                CheckKind.UPLIFT))
        .isCloseTo(11.55 * 9 / (40.5 * Unit.GRAVITY), withinPercentage(1));
  }

  @Test
  void limitsOfTheBearingsThemselvesAreChecked() {
    Building building =
        AppendixBuilding.on(
            AppendixBuilding.LINEAR
                + ", diameter: 800 mm, rubber_thickness: 100 mm, axial_capacity: 3000 kN",
            0.765);
    GroundMotion push = slowPushAlongX();
    SuiteResponse response =
        response(building, List.of(new Accelerogram("push", true, push)), true);
    double corner = figure(response, CheckKind.BEARING_CAPACITY);

    assertThat(figure(response, CheckKind.SHEAR_STRAIN))
        .isCloseTo(corner / 0.1, withinPercentage(0.1));
    double angle = 2 * Math.acos(corner / 0.8);
    assertThat(figure(response, CheckKind.OVERLAP))
        .isCloseTo(1 - (angle - Math.sin(angle)) / Math.PI, withinPercentage(0.1));
    // Appendix В has 1,588 kN on each bearing at rest.
    assertThat(figure(response, CheckKind.AXIAL_LOAD))
        .isCloseTo(1588e3 * (1 + 11.55 * 9 / (40.5 * Unit.GRAVITY)), withinPercentage(1));
    assertThat(Margin.of(PropertySet.SPECIFIED, building, push, Corrections.NONE, () -> {}).name())
        .isEqualTo(CheckKind.SHEAR_STRAIN);
  }

  @Test
  void effectiveDurationIsTheTimeAboveHalfThePeak() {
    // sin² is above a half for half of its 90 s.
    assertThat(new Accelerogram("push", true, slowPush(1, 2)).effectiveDuration())
        .isCloseTo(45, withinPercentage(0.1));
  }

  @Test
  void sevenRecordsGiveTheirMeanAndSixTheirWorst() {
    // The clinic is linear, so a record k times as strong moves it k times as far.
    List<Accelerogram> rising =
        IntStream.rangeClosed(1, 7).mapToObj(k -> times(RECORDS.get(0), 0.02 * k)).toList();
    ToDoubleFunction<List<Accelerogram>> displacement =
        records ->
            row(response(Clinic.BUILDING, records, true), CheckKind.ISOLATOR_DISPLACEMENT)
                .figures()
                .get(0)
                .value();
    double unit = displacement.applyAsDouble(rising.subList(0, 1));

    assertThat(displacement.applyAsDouble(rising)).isCloseTo(4 * unit, withinPercentage(0.1));
    assertThat(displacement.applyAsDouble(rising.subList(0, 6)))
        .isCloseTo(6 * unit, withinPercentage(0.1));
  }

  @Test
  void scalingUndoesEachRecordsAmplitudeAndLiftsTheWeakerDirection() {
    List<Accelerogram> three = RECORDS.subList(0, 3);
    List<Accelerogram> uneven =
        List.of(times(three.get(0), 0.1), times(three.get(1), 0.5), three.get(2));
    List<Accelerogram> weakAcross =
        three.stream()
            .map(
                each ->
                    new Accelerogram(
                        each.name(),
                        true,
                        GroundMotion.of(
                            each.motion().x(), each.motion().times(0.5).y(), each.motion().rate())))
            .toList();
    Suite lifted = Suite.of(APPENDIX, weakAcross, false);

    assertThat(Suite.of(APPENDIX, uneven, true).complies()).isFalse();
    assertThat(Suite.of(APPENDIX, uneven, false).records().get(0).scale())
        .isCloseTo(10, withinPercentage(10));
    assertThat(lifted.complies()).isTrue();
    assertThat(lifted.greatestSpectrumRatio()).isCloseTo(2, withinPercentage(15));
    assertThat(Suite.of(APPENDIX, three, false).overstates()).isFalse();
    assertThat(Suite.of(APPENDIX, List.of(times(three.get(0), 3)), true).overstates()).isTrue();
    assertThat(lifted.records().get(0).scale()).isCloseTo(2, withinPercentage(10));
    assertThat(lifted.shortestPeriod()).isCloseTo(0.2 * Math.hypot(3, 0.765), withinPercentage(1));
    assertThat(lifted.longestPeriod()).isCloseTo(2 * Math.hypot(3, 0.765), withinPercentage(1));
    assertThat(lifted.extendedFrom()).isEqualTo(4);
  }

  @Test
  void twoRecordsOrSingleComponentsDoNotComply() {
    List<Accelerogram> single =
        RECORDS.stream()
            .map(
                each ->
                    new Accelerogram(
                        each.name(), true, GroundMotion.of(each.motion().x(), new double[0], 100)))
            .toList();

    assertThat(Suite.of(APPENDIX, RECORDS.subList(0, 2), false).complies()).isFalse();
    assertThat(Suite.of(APPENDIX, single, false).complies()).isFalse();
  }

  @Test
  void boundsScaleTheStiffnessOfALinearLayer() {
    Building bounded =
        Clinic.changed(
            "effective_damping: 0 %",
            "effective_damping: 0 %\n    bounds: {stiffness: [0.8, 1.25]}");
    SuiteResponse response =
        response(bounded, List.of(new Accelerogram("push", true, slowPush(0.5, 0.5))), true);
    List<SuiteResponse.Figure> figures = row(response, CheckKind.ISOLATOR_DISPLACEMENT).figures();

    assertThat(figures)
        .extracting(SuiteResponse.Figure::properties)
        .containsExactly(PropertySet.SPECIFIED, PropertySet.LOWER_BOUND, PropertySet.UPPER_BOUND);
    assertThat(figures.get(0).value()).isCloseTo(0.5 / Clinic.STIFFNESS, withinPercentage(2));
    assertThat(figures.get(1).value()).isCloseTo(figures.get(0).value() / 0.8, withinPercentage(1));
    assertThat(figures.get(2).value())
        .isCloseTo(figures.get(0).value() / 1.25, withinPercentage(1));
    assertThat(row(response, CheckKind.STOREY_DRIFT).limit()).isEqualTo(0.0025 / 0.25);
  }

  @Test
  void monitoredPropertiesAreThoseOfTheSimulatedBearings() {
    Building building = Clinic.changed("effective_damping: 0 %", "effective_damping: 15 %");
    GroundMotion ground = RECORDS.get(0).motion().times(0.4).after(20);
    Recording record =
        new Simulator(building, ground, new Imperfections(1.3, 0.8, 0, 1e-4), 100, 1).record(80);

    BilinearLaw found =
        MonitoredProperties.foundBy(building, null, Assessor.assess(building, record))
            .orElseThrow()
            .appliedTo(building)
            .isolation()
            .get(0)
            .forceLaw()
            .main();

    BilinearLaw specified = building.isolation().get(0).law();
    assertThat(found.postYieldStiffness())
        .isCloseTo(1.3 * specified.postYieldStiffness(), withinPercentage(8));
    assertThat(found.strength()).isCloseTo(0.8 * specified.strength(), withinPercentage(15));
  }

  @Test
  void linearLayerReachesItsLimitInProportion() {
    GroundMotion sway =
        StrongPart.of(
                Assessor.assessWithGround(Clinic.BUILDING, Clinic.sway(0.05), share -> {}).ground())
            .motion();

    Margin ample =
        Margin.of(PropertySet.SPECIFIED, Clinic.BUILDING, sway, Corrections.NONE, () -> {});
    Margin spent =
        Margin.of(
            PropertySet.SPECIFIED, Clinic.BUILDING, sway.times(8), Corrections.NONE, () -> {});

    assertThat(ample.name()).isEqualTo(CheckKind.ISOLATOR_DISPLACEMENT);
    assertThat(ample.atLeast()).isFalse();
    assertThat(ample.factor()).isCloseTo(0.2 / 0.05, withinPercentage(5));
    assertThat(spent.factor()).isCloseTo(0.2 / 0.4, withinPercentage(5));
  }

  @Test
  void modelThatFallsShortOfTheMeasuredPeakDoesNotWidenTheMargin() {
    // Under the same ground motion, bearings of 6 s move far less than those of 3 s did.
    Building softer = Clinic.changed("effective_period: 3 s", "effective_period: 6 s");
    LastShaking.Source source =
        new LastShaking.Source(
            null,
            softer,
            Assessor.assessWithGround(Clinic.BUILDING, Clinic.sway(0.1), share -> {}));

    LastShaking shaking =
        LastShaking.of(PropertySet.variantsOf(softer, null), source, new Steps(1, share -> {}));

    assertThat(shaking.model().displacement().ratio()).isLessThan(0.75);
    assertThat(shaking.margins().get(0).factor()).isCloseTo(0.2 / 0.1, withinPercentage(3));
  }
}
