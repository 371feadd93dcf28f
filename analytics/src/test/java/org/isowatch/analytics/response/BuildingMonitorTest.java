package org.isowatch.analytics.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildingMonitorTest {
  private static final Recording SWAY = Clinic.sway(0.22);
  private static final List<Frame> FRAMES = SWAY.frames(Frame.LENGTH).toList();

  @Test
  void displacementAndAccelerationMatchTheClosedForm() {
    LiveRun run = LiveRun.of(SWAY);
    assertThat(run.eventIds()).hasSize(1);
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).value())
        .isCloseTo(0.22, withinPercentage(1));
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).level()).isEqualTo(Severity.ALARM);
    assertThat(run.check(CheckKind.FLOOR_ACCELERATION).value())
        .isCloseTo(0.22 * Clinic.STIFFNESS, withinPercentage(1));
    assertThat(run.last().checks()).noneMatch(Check::atLeast);
  }

  @Test
  void reversedSensorsGiveNoDriftOrTwistUnderRigidMotion() {
    LiveRun run = LiveRun.of(SWAY);
    assertThat(run.check(CheckKind.STOREY_DRIFT).value()).isLessThan(1e-4);
    assertThat(run.check(CheckKind.BEARING_DISPLACEMENT).value())
        .isCloseTo(0.22, withinPercentage(2));
  }

  @Test
  void twistCarriesTheCornerFurther() {
    double twist = 0.005;
    Recording twisted =
        Clinic.edit(
            SWAY,
            "BW|BE",
            trace ->
                Clinic.mapped(
                    trace, (time, value) -> value - 12 * twist * secondDerivativeOfShape(time)));
    // At the corner (12, −6), from the centre's (0.176, 0.132).
    assertThat(LiveRun.of(twisted).check(CheckKind.MOAT_CLEARANCE).value())
        .isCloseTo(Math.hypot(0.176 + 6 * twist, 0.132 + 12 * twist), withinPercentage(3));
  }

  private static double secondDerivativeOfShape(double time) {
    DoubleUnaryOperator shape = at -> Clinic.shape(at - Clinic.ONSET, Clinic.LENGTH);
    return (shape.applyAsDouble(time + 1e-4)
            - 2 * shape.applyAsDouble(time)
            + shape.applyAsDouble(time - 1e-4))
        / 1e-8;
  }

  @Test
  void tiltThatWouldIntegrateToMetresDoesNotDrift() {
    Recording tilted =
        Clinic.edit(
            SWAY,
            "BX",
            trace ->
                Clinic.mapped(
                    trace, (time, value) -> value + (time > 23 ? 9.81 * Math.toRadians(0.02) : 0)));
    assertThat(LiveRun.of(tilted).check(CheckKind.ISOLATOR_DISPLACEMENT).value())
        .isCloseTo(0.22, withinPercentage(5));
  }

  @Test
  void readingComesAtTheVerySampleThatCrossesAThreshold() {
    Reading first =
        LiveRun.of(SWAY).readings.stream()
            .filter(
                reading ->
                    reading.checks().stream().anyMatch(check -> check.level() == Severity.ALARM))
            .findFirst()
            .orElseThrow();
    double crossing =
        DoubleStream.iterate(0, time -> time + 0.001)
            .filter(
                time -> 0.22 * Math.abs(Clinic.shape(time - Clinic.ONSET, Clinic.LENGTH)) >= 0.2)
            .findFirst()
            .orElseThrow();
    assertThat(Nanos.toSeconds(Nanos.of(first.time()) - Clinic.at(0)))
        .isCloseTo(crossing, within(0.03));
  }

  @Test
  void everyHorizontalChannelHasSpectraWhoseStiffEndIsItsPeak() {
    List<RunningSpectra> spectra = LiveRun.of(SWAY).spectra;
    List<RunningSpectra.Channel> channels = spectra.get(spectra.size() - 1).channels();
    assertThat(spectra).hasSizeGreaterThan(5);
    assertThat(channels)
        .hasSize(7)
        .allSatisfy(channel -> assertThat(channel.psd().density()).isNotEmpty());
    assertThat(channels.get(2).response().pseudoAcceleration()).hasSize(100);
    assertThat(channels.get(2).response().pseudoAcceleration()[0])
        .isCloseTo(0.8 * 0.22 * Clinic.STIFFNESS, withinPercentage(2));
  }

  @Test
  void spikeOrStepOnOneLevelStartsNoEvent() {
    Recording faulty =
        Clinic.edit(
            Clinic.sway(0),
            "BX|BW",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) -> value + (time == 20 ? 9.8 : 0) + (time > 40 ? 0.05 : 0)));
    LiveRun run = LiveRun.of(faulty);
    assertThat(run.readings).hasSizeBetween(58, 60);
    assertThat(run.eventIds()).isEmpty();
  }

  @Test
  void fourMinuteEarthquakeIsOneEventAndAnAftershockAnother() {
    Recording sequence =
        Clinic.record(
            Clinic.BUILDING,
            time -> 0.2 * Clinic.shape(time - 20, 240) + 0.05 * Clinic.shape(time - 290, 12),
            330,
            50);
    assertThat(LiveRun.of(sequence).eventIds()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.06, 0.4})
  void machineThatKeepsHummingIsNoEvent(double size) {
    Recording quiet = Clinic.record(Clinic.BUILDING, time -> 0, 1000, 50);
    LiveRun run =
        LiveRun.of(
            Clinic.edit(
                quiet,
                "BX|RX",
                trace ->
                    Clinic.mapped(
                        trace,
                        (time, value) -> value + (time > 20 ? size * Math.sin(100 * time) : 0))));
    assertThat(run.eventIds()).isEmpty();
    assertThat(run.monitor.isInEvent()).isFalse();
  }

  @Test
  void doorSlamBesideAHummingMachineIsSoonOver() {
    Recording record =
        Clinic.edit(
            Clinic.record(Clinic.BUILDING, time -> 0, 60, 100),
            "RX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            + 0.06 * Math.sin(80 * time)
                            + (time > 28
                                ? 3 * Math.exp(-15 * (time - 28)) * Math.sin(170 * (time - 28))
                                : 0)));
    assertThat(LiveRun.of(record).readings)
        .filteredOn(reading -> !reading.sensorFaults().isEmpty())
        .isNotEmpty()
        .allMatch(reading -> reading.time().isBefore(Clinic.START.plusSeconds(32)));
  }

  @Test
  void eventInterruptedBySilenceGoesOnWhenDataResumes() {
    LiveRun run = new LiveRun(Clinic.BUILDING).feed(FRAMES.subList(0, 240)).stop();
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).value()).isLessThan(0.15);
    run.feed(FRAMES.subList(240, FRAMES.size()));
    assertThat(run.eventIds()).hasSize(1);
    assertThat(run.last().checks()).isEqualTo(LiveRun.of(SWAY).last().checks());
  }

  @Test
  void monitorRebuiltFromItsWarmUpReportsTheSameEvent() {
    List<Frame> frames =
        Clinic.record(
                Clinic.BUILDING,
                time -> 0.2 * (Clinic.shape(time - 20, 12) + Clinic.shape(time - 65, 12)),
                100,
                Clinic.RATE)
            .frames(Frame.LENGTH)
            .toList();
    LiveRun restarted = new LiveRun(Clinic.BUILDING);
    frames.subList(243, 643).forEach(restarted.monitor::warmUp);
    restarted.feed(frames.subList(643, frames.size()));
    assertThat(restarted.eventIds()).hasSize(1);
    assertThat(Json.write(restarted.last()))
        .isEqualTo(Json.write(new LiveRun(Clinic.BUILDING).feed(frames).last()));
  }

  @Test
  void lostSensorsAreNamedAndTheRoofStandsInWithPeaksAtLeast() {
    LiveRun run = LiveRun.of(Clinic.edit(SWAY, "B.", trace -> Clinic.without(trace, 22, 60)));
    assertThat(run.last().sensorFaults())
        .extracting(SensorFault::channel)
        .containsExactly("BX", "BW", "BE");
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).atLeast()).isTrue();
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).value()).isBetween(0.05, 0.22);
  }

  @Test
  void stuckChannelIsDeadEvenAtRest() {
    List<Reading> readings =
        LiveRun.of(
                Clinic.edit(
                    Clinic.sway(0), "RX", trace -> Clinic.mapped(trace, (time, value) -> 0)))
            .readings;
    assertThat(readings.get(readings.size() - 1).sensorFaults())
        .containsExactly(new SensorFault("RX", SensorFault.Kind.DEAD));
  }

  @Test
  void frameDatedInAnotherDecadeDerailsNothing() {
    List<Frame> frames = new ArrayList<>(FRAMES);
    frames.add(
        250,
        new Frame(
            FRAMES.get(250).traces().stream()
                .map(trace -> trace.shifted(Duration.ofDays(20_000).toNanos()))
                .toList(),
            true));
    assertThat(new LiveRun(Clinic.BUILDING).feed(frames).last().checks())
        .isEqualTo(LiveRun.of(SWAY).last().checks());
  }

  @Test
  void olderRecordAfterANewerOneIsStillMonitored() {
    LiveRun run =
        LiveRun.of(SWAY)
            .feed(
                SWAY.startingAt(Clinic.START.minus(Duration.ofDays(9)))
                    .frames(Frame.LENGTH)
                    .toList());
    assertThat(run.eventIds()).hasSize(2);
  }

  @Test
  void startInMidShakingGivesOnlyLowerBounds() {
    LiveRun run = LiveRun.of(Clinic.edit(SWAY, ".*", trace -> Clinic.without(trace, 0, 24)));
    assertThat(run.last().checks()).allMatch(Check::atLeast);
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).value()).isLessThan(0.22);
  }

  @Test
  void channelsAtOtherRatesAndPhasesAreAligned() {
    double lag = 0.0037;
    Recording fast =
        Clinic.record(
            Clinic.BUILDING,
            time -> 0.22 * Clinic.shape(time + lag - Clinic.ONSET, Clinic.LENGTH),
            60,
            250);
    Recording mixed =
        Clinic.edit(
            SWAY,
            "R.",
            slow ->
                fast.traces().stream()
                    .filter(trace -> trace.channel().equals(slow.channel()))
                    .map(trace -> trace.shifted(Nanos.ofSeconds(lag)))
                    .toList());
    assertThat(LiveRun.of(mixed).check(CheckKind.STOREY_DRIFT).value()).isLessThan(1e-4);
  }
}
