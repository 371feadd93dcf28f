package org.isowatch.analytics.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.BothPaths;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.RecorderFlags;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data whose recorder says that it is a calibration, or that its clock is in doubt. */
class RecorderFlagsTest {
  private static final RecorderFlags LOCKED = new RecorderFlags(false, false, true, 100);
  private static final RecorderFlags CALIBRATION = new RecorderFlags(true, false, true, 100);
  private static final RecorderFlags QUESTIONABLE = new RecorderFlags(false, true, false, 0);
  private static final Recording SWAY = Clinic.sway(0.08);

  @ParameterizedTest
  @CsvSource({"'.*', 20, 26", "'.*', 0, 60", "'G.', 10, 45", "RX, 0, 30"})
  void calibrationIsNoEventAndNeverLooksHealthy(String channels, double from, double to) {
    Recording record =
        Clinic.edit(
            Clinic.sway(0),
            channels,
            trace -> {
              Trace pulsed =
                  Clinic.mapped(
                          trace,
                          (time, value) ->
                              time >= from && time < to ? value + 6 * Math.sin(6 * time) : value)
                      .get(0);
              return bySecond(
                  pulsed,
                  second ->
                      second.start() >= Clinic.at(from) && second.start() < Clinic.at(to)
                          ? second.withFlags(CALIBRATION)
                          : second.withFlags(LOCKED));
            });

    BothPaths paths = BothPaths.of(record);

    assertThat(paths.live().eventIds()).isEmpty();
    assertOnly(paths, record, channels, SensorFault.Kind.CALIBRATION);
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void earthquakeAfterACalibrationIsMeasured() {
    BothPaths paths =
        BothPaths.of(
            Clinic.edit(
                SWAY,
                ".*",
                trace ->
                    bySecond(
                        trace,
                        second ->
                            second.start() < Clinic.at(8)
                                ? second.scaled(50, null).withFlags(CALIBRATION)
                                : second.withFlags(LOCKED))));

    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.OK);
    assertThat(paths.peak()).isCloseTo(0.08, withinPercentage(2));
  }

  /** A second is half the period of the sway, which unflagged looks like reversed polarity. */
  @ParameterizedTest
  @CsvSource({"R., 0.3", "R., 1", "R., -1", "R., 4", "G., 1", "G., -0.4", "B., 0.5", "BE, 1"})
  void questionableTimeTagIsAClockFaultAndNoAlarm(String channels, double error) {
    Recording record = mistimed(SWAY, channels, error);

    BothPaths paths = BothPaths.of(record);

    assertOnly(paths, record, channels, SensorFault.Kind.CLOCK);
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(paths.live().last().checks()).extracting(Check::level).containsOnly(Severity.NONE);
  }

  @ParameterizedTest
  @CsvSource({"false, 100", "true, 20"})
  void lostLockOrFallenQualityIsAClockFault(boolean locked, int quality) {
    RecorderFlags fallen = new RecorderFlags(false, false, locked, quality);
    Recording record =
        Clinic.edit(
            SWAY,
            "R.",
            trace ->
                bySecond(
                    trace,
                    second ->
                        second.start() < Clinic.at(10)
                            ? second.withFlags(LOCKED)
                            : second.shifted(Nanos.PER_SECOND).withFlags(fallen)));

    BothPaths paths = BothPaths.of(record);

    assertThat(paths.lastFaults())
        .extracting(SensorFault::kind)
        .containsOnly(SensorFault.Kind.CLOCK);
    assertThat(paths.assessment().sensorFaults()).isEqualTo(paths.lastFaults());
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(paths.peak()).isCloseTo(0.08, withinPercentage(2));
  }

  @Test
  void recorderThatNeverLocksAndWhoseQualityWaversIsSound() {
    BothPaths paths =
        BothPaths.of(
            Clinic.edit(
                SWAY,
                "R.",
                trace ->
                    bySecond(
                        trace,
                        second ->
                            second.withFlags(
                                new RecorderFlags(
                                    false,
                                    false,
                                    false,
                                    90 - 10 * (int) (second.start() / Nanos.PER_SECOND % 3))))));

    assertThat(paths.liveFaults()).isEmpty();
    assertThat(paths.assessment().sensorFaults()).isEmpty();
    assertThat(paths.assessment().checks()).isEqualTo(BothPaths.of(SWAY).assessment().checks());
  }

  @ParameterizedTest
  @ValueSource(strings = {"GB", "GBR"})
  void oneStationsDoubtfulChannelsStillMeasureTheLayer(String levels) {
    Building building =
        BuildingFile.parse(
                "clinic.yaml",
                Clinic.YAML.replaceAll("channel: ([" + levels + "].),", "channel: KR.HOSP.00.H$1,"))
            .building();
    Recording sway =
        Clinic.record(
            building,
            time -> 0.08 * Clinic.shape(time - Clinic.ONSET, Clinic.LENGTH),
            60,
            Clinic.RATE);
    Recording record = mistimed(sway, "KR.*", 1);

    BothPaths paths = BothPaths.of(building, record);

    assertOnly(paths, record, "KR.*", SensorFault.Kind.CLOCK);
    assertThat(paths.peak()).isCloseTo(0.08, withinPercentage(2));
    assertThat(paths.assessment().verdict())
        .isEqualTo(levels.contains("R") ? Verdict.OK : Verdict.UNKNOWN);
  }

  @Test
  void floorAccelerationNeedsNoClock() {
    BothPaths paths = BothPaths.of(mistimed(SWAY, "R.", 1));

    assertThat(paths.live().last().checks())
        .filteredOn(
            check -> check.name() == CheckKind.FLOOR_ACCELERATION && check.where().equals("roof"))
        .singleElement()
        .satisfies(
            check ->
                assertThat(check.value()).isCloseTo(Clinic.STIFFNESS * 0.08, withinPercentage(2)));
  }

  @Test
  void weakShakingIsNotOkWhenAClockCostItACheck() {
    BothPaths paths = BothPaths.of(mistimed(Clinic.sway(0.02), "R.", 0.3));

    assertThat(paths.live().eventIds()).hasSize(1);
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void faultEndsWhenTheClockLocksAgain() {
    BothPaths paths =
        BothPaths.of(
            Clinic.edit(
                SWAY,
                "R.",
                trace ->
                    bySecond(
                        trace,
                        second ->
                            second.withFlags(
                                second.start() < Clinic.at(8) ? QUESTIONABLE : LOCKED))));

    assertThat(paths.liveFaults())
        .extracting(SensorFault::kind)
        .containsOnly(SensorFault.Kind.CLOCK);
    assertThat(paths.lastFaults()).isEmpty();
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.OK);
  }

  private static Recording mistimed(Recording record, String channels, double seconds) {
    return Clinic.edit(
        record,
        channels,
        trace -> List.of(trace.shifted(Nanos.ofSeconds(seconds)).withFlags(QUESTIONABLE)));
  }

  private static List<Trace> bySecond(Trace trace, UnaryOperator<Trace> change) {
    int length = (int) trace.rate();
    return IntStream.range(0, trace.length() / length)
        .mapToObj(second -> change.apply(trace.slice(second * length, (second + 1) * length)))
        .toList();
  }

  /** Apart from the holes that a shifted channel has at the ends of the record. */
  private static void assertOnly(
      BothPaths paths, Recording record, String channels, SensorFault.Kind kind) {
    List<SensorFault> expected =
        record.traces().stream()
            .map(Trace::channel)
            .distinct()
            .filter(channel -> channel.matches(channels))
            .map(channel -> new SensorFault(channel, kind))
            .toList();
    for (List<SensorFault> found : List.of(paths.liveFaults(), paths.assessment().sensorFaults())) {
      assertThat(found)
          .filteredOn(
              fault ->
                  kind != SensorFault.Kind.CLOCK
                      || (fault.kind() != SensorFault.Kind.GAP
                          && fault.kind() != SensorFault.Kind.MISSING))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
  }
}
