package org.isowatch.analytics.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.response.BothPaths;
import org.isowatch.analytics.response.LiveRun;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that comes late, twice, out of order or with the wrong time. */
class TimingTest {
  private static final long SECOND = Nanos.PER_SECOND;
  private static final Recording SWAY = Clinic.sway(0.08);
  private static final List<Frame> SECONDS = SWAY.frames(SECOND).toList();
  private static final List<Check> TRUE_CHECKS = LiveRun.of(SWAY).last().checks();

  @Test
  void packetsInTheOrderOneThreeTwoFourGiveTheSameNumbers() {
    List<Frame> frames = new ArrayList<>(SECONDS);
    Collections.swap(frames, 25, 26);

    assertUnchanged(BothPaths.of(Clinic.BUILDING, frames));
  }

  @Test
  void threeLongRecordsRepeatedAfterAReconnectionCountOnce() {
    List<Frame> frames = new ArrayList<>(SWAY.frames(7 * SECOND).toList());
    frames.addAll(4, List.copyOf(frames.subList(1, 4)));

    assertUnchanged(BothPaths.of(Clinic.BUILDING, frames));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eightySamplesSentTwiceAreFlaggedOnlyIfTheyDiffer(boolean differ) {
    List<Frame> frames = new ArrayList<>(SECONDS);
    frames.add(
        26,
        new Frame(
            List.of(frames.get(25).traces().get(0).slice(20, 100).scaled(differ ? 2 : 1, null)),
            true));

    BothPaths paths = BothPaths.of(Clinic.BUILDING, frames);

    if (differ) {
      paths.assertSensorFaultOnly("GX", SensorFault.Kind.OVERLAP);
      // It is told as "at least", so the sensors' tolerances are taken off.
      assertThat(paths.peak()).isBetween(0.96 * 0.08, 0.08);
    } else {
      assertUnchanged(paths);
    }
  }

  @Test
  void oneMissingSampleIsAGapOnBothPaths() {
    BothPaths paths =
        BothPaths.of(Clinic.edit(SWAY, "GX", trace -> Clinic.without(trace, 25, 25.01)));

    assertThat(paths.liveFaults()).containsExactly(new SensorFault("GX", SensorFault.Kind.GAP));
    assertThat(paths.assessment().sensorFaults()).isEqualTo(paths.liveFaults());
  }

  @ParameterizedTest
  @ValueSource(longs = {-2, 54 * 365 * 86_400L})
  void packetWithAWrongStampIsAClockFaultAndLaterDataFlows(long shift) {
    List<Frame> frames = new ArrayList<>(SECONDS);
    frames.set(
        24,
        new Frame(
            frames.get(24).traces().stream()
                .map(trace -> trace.channel().equals("RX") ? trace.shifted(shift * SECOND) : trace)
                .toList(),
            true));

    BothPaths paths = BothPaths.of(Clinic.BUILDING, frames);

    assertThat(paths.liveFaults()).contains(new SensorFault("RX", SensorFault.Kind.CLOCK));
    assertThat(paths.assessment().sensorFaults())
        .containsExactly(new SensorFault("RX", SensorFault.Kind.CLOCK));
    assertThat(paths.lastFaults()).isEmpty();
    assertThat(paths.live().eventIds()).hasSize(1);
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void longRecordOfEveryChannelDatedIn2080SplitsNoEvent() {
    List<Frame> frames = new ArrayList<>(SWAY.frames(7 * SECOND).toList());
    frames.add(4, shifted(frames.get(3), 54 * 365 * 86_400 * SECOND));

    LiveRun run = new LiveRun(Clinic.BUILDING).feed(frames).stop();

    assertThat(run.last().checks()).isEqualTo(TRUE_CHECKS);
  }

  @Test
  void recordsThatAreEachAThirdOfASampleLateDoNotPileUpAnError() {
    // The ground's digitiser runs 0.3 % slow, and stamps each record with the true time.
    Recording slow =
        Clinic.record(Clinic.BUILDING, time -> 0.08 * Clinic.shape(time - 20, 12), 60, 100 / 1.003);
    Trace ground = slow.traces().get(0);
    List<Trace> records =
        IntStream.range(0, 59)
            .mapToObj(index -> ground.slice(100 * index, 100 * index + 100))
            .map(piece -> new Trace("GX", piece.start(), 100, piece.samples(), null))
            .toList();

    BothPaths paths = BothPaths.of(Clinic.edit(SWAY, "GX", trace -> records));

    assertThat(paths.liveFaults()).isEmpty();
    assertThat(paths.assessment().sensorFaults()).isEmpty();
    assertThat(paths.peak()).isCloseTo(0.08, withinPercentage(2));
    assertThat(paths.live().check(CheckKind.ISOLATOR_DISPLACEMENT).value())
        .isCloseTo(0.08, withinPercentage(2));
  }

  @Test
  void clockSetBackFiveMinutesIsFollowed() {
    Recording before =
        Clinic.record(Clinic.BUILDING, time -> 0, 400, 50)
            .startingAt(Clinic.START.minusSeconds(100));

    LiveRun run = LiveRun.of(before).feed(SWAY.frames(Frame.LENGTH).toList()).stop();

    assertThat(run.last().checks()).isEqualTo(TRUE_CHECKS);
  }

  @Test
  void recordsOfSevenSecondsThatEndAtDifferentTimesLoseNothing() {
    List<Trace> records = new ArrayList<>();
    for (Trace trace : SWAY.traces()) {
      int phase = 90 * SWAY.traces().indexOf(trace);
      for (int from = -phase; from < trace.length(); from += 700) {
        records.add(trace.slice(Math.max(0, from), Math.min(trace.length(), from + 700)));
      }
    }
    records.sort(Comparator.comparingLong(Trace::end));

    assertUnchanged(
        BothPaths.of(
            Clinic.BUILDING,
            records.stream().map(trace -> new Frame(List.of(trace), true)).toList()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"G.", "B.|R."})
  void recorderThatIsEightSecondsBehindIsWaitedFor(String slow) {
    BothPaths paths = BothPaths.of(Clinic.BUILDING, delayed(slow, 8));

    assertThat(paths.live().last().checks()).noneMatch(Check::atLeast);
    assertThat(paths.live().check(CheckKind.ISOLATOR_DISPLACEMENT).value())
        .isCloseTo(0.08, withinPercentage(2));
  }

  @Test
  void recorderThatIsTooFarBehindIsNamedAndCountsInTheEnd() {
    BothPaths paths = BothPaths.of(Clinic.BUILDING, delayed("R.", 20));

    assertThat(paths.live().last().sensorFaults())
        .containsExactly(
            new SensorFault("RX", SensorFault.Kind.DELAYED),
            new SensorFault("RY", SensorFault.Kind.DELAYED));
    assertThat(paths.live().check(CheckKind.ISOLATOR_DISPLACEMENT).value())
        .isCloseTo(0.08, withinPercentage(2));
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.OK);
  }

  @Test
  void recorderWithAWrongClockCannotLeadTheOthersAstrayByComingFirst() {
    List<Frame> frames = new ArrayList<>();
    for (Frame frame : SECONDS) {
      frames.add(shifted(new Frame(frame.traces().subList(5, 7), true), 300 * SECOND));
      frames.add(new Frame(frame.traces().subList(0, 5), true));
    }

    LiveRun run = new LiveRun(Clinic.BUILDING).feed(frames).stop();

    assertThat(run.last().sensorFaults())
        .containsExactly(
            new SensorFault("RX", SensorFault.Kind.CLOCK),
            new SensorFault("RY", SensorFault.Kind.CLOCK));
    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).value())
        .isCloseTo(0.08, withinPercentage(2));
  }

  @Test
  void gapOfAMinuteInAnEarthquakeLeavesOneEvent() {
    Recording whole =
        Clinic.record(Clinic.BUILDING, time -> 0.2 * Clinic.shape(time - 10, 150), 180, 50);

    LiveRun run = LiveRun.of(Clinic.edit(whole, ".*", trace -> Clinic.without(trace, 60, 120)));

    assertThat(run.eventIds()).hasSize(1);

    assertThat(run.check(CheckKind.ISOLATOR_DISPLACEMENT).atLeast()).isTrue();
  }

  @Test
  void triggeredRecorderNeedsToHoldOnlyTheShaking() {
    Building building =
        BuildingFile.parse(
                "x.yaml", Clinic.YAML.replace("level: roof,", "level: roof, triggered: true,"))
            .building();
    Function<Double, Assessment> upTo =
        end ->
            Assessor.assess(
                building,
                Clinic.edit(
                    SWAY,
                    "R.",
                    trace -> trace.between(Clinic.at(18), Clinic.at(end)).stream().toList()));

    assertThat(upTo.apply(35.0).verdict()).isEqualTo(Verdict.OK);
    assertThat(upTo.apply(35.0).sensorFaults()).isEmpty();
    assertThat(upTo.apply(26.0).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(
            new LiveRun(building.asStreamed())
                .feed(Clinic.edit(SWAY, "R.", trace -> List.of()).frames(SECOND).toList())
                .last()
                .sensorFaults())
        .isEmpty();
  }

  private static List<Frame> delayed(String channels, int seconds) {
    List<Trace> traces =
        new ArrayList<>(
            SWAY.frames(Frame.LENGTH).flatMap(frame -> frame.traces().stream()).toList());
    traces.sort(
        Comparator.comparingLong(
            trace -> trace.start() + (trace.channel().matches(channels) ? seconds * SECOND : 0)));
    return traces.stream().map(trace -> new Frame(List.of(trace), true)).toList();
  }

  private static Frame shifted(Frame frame, long nanos) {
    return new Frame(frame.traces().stream().map(trace -> trace.shifted(nanos)).toList(), true);
  }

  private static void assertUnchanged(BothPaths paths) {
    assertThat(paths.liveFaults()).isEmpty();
    assertThat(paths.live().last().checks()).isEqualTo(TRUE_CHECKS);
    assertThat(Json.write(paths.assessment()))
        .isEqualTo(Json.write(Assessor.assess(Clinic.BUILDING, SWAY)));
  }
}
