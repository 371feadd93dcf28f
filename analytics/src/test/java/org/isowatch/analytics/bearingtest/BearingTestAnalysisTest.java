package org.isowatch.analytics.bearingtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.bearingtest.AmplitudeStep;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.Cycle;
import org.isowatch.core.bearingtest.Remark;
import org.isowatch.core.bearingtest.RigRecord;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BearingTestAnalysisTest {
  private static final Rig THREE_CYCLES = Rig.cycling(Rig.APPENDIX, 200, 0.4, 0.4, 0.4);

  /** μ = 5 % under 2000 kN. */
  private static final double FRICTION = 100e3;

  private static BearingTest analyse(Rig rig) {
    int count = rig.x().length;
    return BearingTestAnalysis.of(
            new RigRecord(
                "rig.csv",
                true,
                new BearingTest.Columns("d", "F"),
                IntStream.rangeClosed(1, count).toArray(),
                rig.x(),
                rig.force(),
                IntStream.range(0, count).mapToDouble(at -> at * rig.step()).toArray(),
                DoubleStream.generate(() -> Double.NaN).limit(count).toArray(),
                List.of()))
        .test();
  }

  private static Rig part(Rig rig, int from, int to) {
    return new Rig(
        Arrays.copyOfRange(rig.x(), from, to),
        Arrays.copyOfRange(rig.force(), from, to),
        rig.step());
  }

  private static void assertAppendixValues(Cycle cycle, double percent) {
    assertThat(cycle.amplitude()).isCloseTo(0.4, withinPercentage(percent));
    assertThat(cycle.force()).isCloseTo(283.6e3, withinPercentage(percent));
    assertThat(cycle.stiffness()).isCloseTo(709e3, withinPercentage(percent));
    assertThat(cycle.damping()).isCloseTo(0.15, withinPercentage(percent));
  }

  @Test
  void bearingOfAppendixV2GivesItsStiffnessForceAndDamping() {
    BearingTest test = analyse(THREE_CYCLES);

    assertThat(test.cycles()).hasSize(3);
    test.cycles().stream().skip(1).forEach(cycle -> assertAppendixValues(cycle, 0.1));
    assertThat(test.cycles())
        .allSatisfy(
            cycle -> {
              assertThat(cycle.strength()).isCloseTo(71_276, withinPercentage(0.1));
              assertThat(cycle.postYieldStiffness()).isCloseTo(530_810, withinPercentage(0.1));
              assertThat(cycle.duration()).isCloseTo(Rig.PERIOD, within(0.001));
            });
    assertThat(test.remarks()).isEmpty();
  }

  @Test
  void firstLoadingTakesHalfAYieldDisplacementOffTheLoopsArea() {
    List<Cycle> cycles = analyse(THREE_CYCLES).cycles();

    double steady = 4 * 71_276 * (0.4 - 0.025);
    assertThat(cycles.get(1).energy()).isCloseTo(steady, withinPercentage(0.1));
    assertThat(cycles.get(0).energy())
        .isCloseTo(steady - 71_276 * 0.025 / 2, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 97.3, 2000})
  void viscousLoopIsAnEllipseOfAreaPiCOmegaDSquared(double samples) {
    // ξ = c ω / (2 k) = 0.2, with ω = π.
    double viscosity = 0.2 * 2 * 800e3 / Math.PI;

    List<Cycle> cycles =
        analyse(Rig.cycling(new Rig.Bearing(0, 800e3, 1, viscosity), samples, 0.2, 0.2, 0.2))
            .cycles();

    assertThat(cycles)
        .hasSize(3)
        .allSatisfy(
            cycle -> {
              assertThat(cycle.stiffness()).isCloseTo(800e3, withinPercentage(1));
              assertThat(cycle.damping()).isCloseTo(0.2, withinPercentage(1));
              assertThat(cycle.energy())
                  .isCloseTo(Math.PI * viscosity * Math.PI * 0.04, withinPercentage(0.5));
              assertThat(cycle.strength())
                  .isCloseTo(viscosity * Math.PI * 0.2, withinPercentage(1));
            });
  }

  @Test
  void damperHasEnergyButNoDampingRatio() {
    Rig damper = Rig.cycling(new Rig.Bearing(0, 0, 1, 500e3), 400, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1);

    BearingTest test = analyse(damper.noisy(5e-5, 500, 1));

    assertThat(test.cycles())
        .hasSize(6)
        .allSatisfy(
            cycle -> {
              assertThat(cycle.energy())
                  .isCloseTo(Math.PI * 500e3 * Math.PI * 0.01, withinPercentage(0.5));
              assertThat(cycle.damping()).isNaN();
            });
    assertThat(test.remarks()).extracting(Remark::kind).doesNotContain(Remark.Kind.FORCE_REVERSED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 133.7, 1000})
  void flatSliderIsARectangleWithDampingTwoOverPi(double samples) {
    Rig slider = Rig.cycling(new Rig.Bearing(FRICTION, 0, 1e-7, 0), samples, 0.2, 0.2, 0.2);

    assertThat(analyse(slider).cycles())
        .hasSize(3)
        .allSatisfy(
            cycle -> {
              assertThat(cycle.stiffness()).isCloseTo(FRICTION / 0.2, withinPercentage(0.2));
              assertThat(cycle.damping()).isCloseTo(2 / Math.PI, withinPercentage(1));
              assertThat(cycle.strength()).isCloseTo(FRICTION, withinPercentage(0.1));
              assertThat(cycle.postYieldStiffness()).isCloseTo(0, within(100.0));
            });
  }

  @Test
  void pendulumHasTheStiffnessAndDampingOfItsRadiusAndFriction() {
    Rig.Bearing pendulum = new Rig.Bearing(FRICTION, 2000e3 / 2.5, 1e-7, 0);

    Cycle cycle = analyse(Rig.cycling(pendulum, 300, 0.25, 0.25)).cycles().get(1);

    assertThat(cycle.stiffness())
        .isCloseTo(2000e3 * (1 / 2.5 + 0.05 / 0.25), withinPercentage(0.1));
    assertThat(cycle.damping())
        .isCloseTo(2 / Math.PI * 0.05 / (0.05 + 0.25 / 2.5), withinPercentage(0.2));
  }

  /** Noise is a share of each peak. The tolerance holds for every cycle of twenty runs. */
  @ParameterizedTest
  @CsvSource({"100, 0.002, 1.5", "500, 0.005, 1.5", "500, 0.01, 3", "5000, 0.01, 1.5"})
  void noiseAndOffsetsNeitherAddCyclesNorBiasThem(int samples, double noise, double percent) {
    Rig clean = Rig.cycling(Rig.APPENDIX, samples, 0.4, 0.4, 0.4);
    for (int seed = 100; seed < 120; seed++) {
      Rig rig = clean.noisy(noise * 0.4, noise * 283.6e3, seed).read(x -> x + 0.03, f -> f - 40e3);

      List<Cycle> cycles = analyse(rig).cycles();

      assertThat(cycles).as("seed %d", seed).hasSize(3);
      cycles.stream().skip(1).forEach(cycle -> assertAppendixValues(cycle, percent));
      assertThat(cycles.get(1).strength()).isCloseTo(71_276, withinPercentage(2 * percent));
      assertThat(cycles.get(1).postYieldStiffness())
          .isCloseTo(530_810, withinPercentage(2 * percent));
    }
  }

  @Test
  void rigThatHaltsAtItsPeaksKeepsItsAmplitude() {
    int[] rows =
        IntStream.range(0, THREE_CYCLES.x().length)
            .filter(row -> row % 100 == 50 || Math.abs(row % 100 - 50) > 12)
            .flatMap(row -> IntStream.generate(() -> row).limit(row % 100 == 50 ? 40 : 1))
            .toArray();
    Rig halting =
        new Rig(
            IntStream.of(rows).mapToDouble(row -> THREE_CYCLES.x()[row]).toArray(),
            IntStream.of(rows).mapToDouble(row -> THREE_CYCLES.force()[row]).toArray(),
            1);

    assertThat(analyse(halting.noisy(8e-4, 500, 7)).cycles())
        .hasSize(3)
        .allSatisfy(cycle -> assertThat(cycle.amplitude()).isCloseTo(0.4, withinPercentage(0.5)));
  }

  @Test
  void coarseConverterStepsAreNotCycles() {
    Rig rig =
        Rig.cycling(Rig.APPENDIX, 3000, 0.4, 0.4, 0.4)
            .read(x -> Math.rint(x * 1000) / 1000, f -> Math.rint(f / 1000) * 1000);

    List<Cycle> cycles = analyse(rig).cycles();

    assertThat(cycles).hasSize(3);
    assertAppendixValues(cycles.get(1), 0.5);
  }

  @Test
  void eachAmplitudeOfAProgrammeHasItsOwnMeans() {
    BearingTest test =
        analyse(
            Rig.cycling(Rig.APPENDIX, 200, 0.1, 0.1, 0.1, 0.2, 0.2, 0.2, 0.4, 0.4, 0.4, 0.1)
                .noisy(1e-4, 200, 3));

    assertThat(test.amplitudes())
        .extracting(AmplitudeStep::cycles)
        .containsExactly(List.of(1, 2, 3, 10), List.of(4, 5, 6), List.of(7, 8, 9));
    for (AmplitudeStep step : test.amplitudes()) {
      assertThat(step.stiffness())
          .isCloseTo(530_810 + 71_276 / step.amplitude(), withinPercentage(0.5));
    }
  }

  @Test
  void unfinishedCycleIsLeftOutAndItsLinesAreNamed() {
    BearingTest test = analyse(part(THREE_CYCLES, 0, 520));

    assertThat(test.cycles()).hasSize(2);
    assertThat(test.remarks())
        .singleElement()
        .satisfies(
            remark -> {
              assertThat(remark.kind()).isEqualTo(Remark.Kind.PARTIAL_CYCLE);
              assertThat(remark.firstLine()).isBetween(402, 403);
              assertThat(remark.lastLine()).isEqualTo(520);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 50, 77, 100, 150})
  void recordMayBeginAnywhereInACycle(int first) {
    List<Cycle> cycles = analyse(part(THREE_CYCLES, first, first + 401)).cycles();

    assertThat(cycles).hasSize(2).allSatisfy(cycle -> assertAppendixValues(cycle, 0.2));
  }

  @Test
  void oneLoopWithoutItsClosingPointIsACycle() {
    assertThat(analyse(part(THREE_CYCLES, 200, 400)).cycles())
        .singleElement()
        .satisfies(cycle -> assertAppendixValues(cycle, 0.2));
  }

  @Test
  void restBeforeAndAfterIsNoCycle() {
    double[] still = new double[300];
    double[] held = DoubleStream.generate(() -> 71_276).limit(300).toArray();
    Rig rig =
        new Rig(
            joined(still, THREE_CYCLES.x(), still), joined(still, THREE_CYCLES.force(), held), 1);

    BearingTest test = analyse(rig.noisy(2e-4, 200, 5));

    assertThat(test.cycles()).hasSize(3).allSatisfy(cycle -> assertAppendixValues(cycle, 1.5));
    assertThat(test.remarks()).extracting(Remark::kind).containsOnly(Remark.Kind.REST);
  }

  private static double[] joined(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(DoubleStream::of).toArray();
  }

  @Test
  void reactionIsTurnedIntoTheAppliedForceAndThatIsSaid() {
    BearingTest test = analyse(THREE_CYCLES.read(x -> x, force -> -force));

    assertAppendixValues(test.cycles().get(1), 0.1);
    assertThat(test.remarks()).extracting(Remark::kind).containsExactly(Remark.Kind.FORCE_REVERSED);
  }

  @Test
  void loopThatGivesOutEnergyIsNotMadeToLookSound() {
    BearingTest test = analyse(Rig.cycling(new Rig.Bearing(0, 800e3, 1, -50e3), 100, 0.2, 0.2));

    assertThat(test.cycles()).allMatch(cycle -> cycle.damping() < 0);
    assertThat(test.remarks())
        .extracting(Remark::kind)
        .containsExactly(Remark.Kind.NEGATIVE_ENERGY);
  }

  @Test
  void fewSamplesToACycleAreOwnedUpTo() {
    assertThat(analyse(Rig.cycling(Rig.APPENDIX, 16, 0.4, 0.4, 0.4, 0.4)).remarks())
        .extracting(Remark::kind)
        .containsExactly(Remark.Kind.COARSE);
  }

  @Test
  void recordWithoutACycleOrWithADeadSensorIsRefused() {
    assertThatThrownBy(() -> analyse(part(THREE_CYCLES, 0, 101)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rig.csv: there is no full cycle");
    assertThatThrownBy(() -> analyse(THREE_CYCLES.read(x -> x, force -> 0).noisy(0, 100, 1)))
        .hasMessageContaining("the force in column 'F' does not change");
    assertThatThrownBy(() -> analyse(THREE_CYCLES.read(x -> 1000 * x, force -> force)))
        .hasMessageContaining("Check its unit");
  }
}
