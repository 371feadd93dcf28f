package org.isowatch.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.response.ShakingFinder;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Outside;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.file.ReadOptions;
import org.isowatch.ingest.file.RecordFiles;
import org.isowatch.ingest.simulate.GroundMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Earthquakes are events down to a few mg, each once; traffic, doors and machines are not. */
class WhatIsAnEventTest {
  private static final double MG = Unit.GRAVITY / 1000;

  @Test
  void ordinaryHoursHoldOnlyTheirEarthquakes(@TempDir Path folder) {
    OrdinaryDays.Result hours = OrdinaryDays.play(Duration.ofHours(2), 2, 2, folder);

    assertThat(hours.disturbances()).containsKeys("lorries", "door slams", "spikes");
    assertThat(hours.earthquakes()).hasSize(2).containsKey(3L);
    assertThat(hours.earthquakes().values()).containsOnly(1);
    assertThat(hours.otherEvents()).isEmpty();
    assertThat(hours.verdicts()).containsOnlyKeys(Verdict.OK);
    assertThat(hours.alerts()).isEmpty();
    assertThat(hours.shareGreen()).isGreaterThan(0.999);
  }

  /**
   * Real ground motions under a simulated building. The last swells for a minute, mostly at 7 Hz.
   */
  @ParameterizedTest
  @CsvSource({
    "spectra/peer/RSN30_PARKF_C05085.AT2, LOW_DAMPING_RUBBER, 3",
    "spectra/peer/RSN68_SFERN_PEL090.AT2, FRICTION_PENDULUM, 3",
    "spectra/peer/RSN6_IMPVALL.I_I-ELC180.AT2, HIGH_DAMPING_RUBBER, 3",
    "formats/agency/AOM0011801241951.NS, LEAD_RUBBER, 3",
    "formats/agency/HI.ARS1..HNE.D.20190728.160908.C.ACC.ASC, FLAT_SLIDER, 3",
    "formats/agency/Ex20230206011732_0131_ap_Acc_N.asc, LEAD_RUBBER, 5"
  })
  void realMotionScaledToAFewMilliGIsOneEventAndOk(
      String file, Scenario.Bearings bearings, double milliG) {
    Building building = Scenario.building(bearings, Scenario.Layout.FULL, 5, new Random(1));
    double[] motion = GroundMotion.of(read(file)).x();
    double rate = read(file).traces().get(0).rate();
    double mean = Arrays.stream(motion).average().orElseThrow();
    Arrays.setAll(motion, index -> motion[index] - mean);
    // The files hold one direction, so the other is the same a second later, and weaker.
    double[] across = new double[motion.length];
    Arrays.setAll(across, index -> index < rate ? 0 : 0.7 * motion[index - (int) rate]);
    GroundMotion shape = GroundMotion.of(motion, across, rate);
    Recording record =
        withNoise(SmallEarthquake.of(building, 0, milliG * MG, shape).recording(), 40);

    assertThat(Assessor.eventsIn(building, record)).hasSize(1);
    assertThat(Assessor.assess(building, record).verdict()).isEqualTo(Verdict.OK);
    ShakingFinder inBacklog = new ShakingFinder(() -> building);
    record.traces().forEach(inBacklog::accept);
    assertThat(inBacklog.takeSpells()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bncs-ica140", "berkeley-2018"})
  void realRecordIsOneEventWheneverItBegins(String name) {
    Path folder = Outside.referenceCase("buildings/" + name);
    Building building = BuildingFile.read(folder.resolve("building.yaml")).building();
    Path file = folder.resolve(name.startsWith("bncs") ? "record.csv" : "record.zip");
    Recording record = RecordFiles.readFor(building, List.of(file), ReadOptions.NONE, note -> {});
    for (int millis : new int[] {0, 230, 570, 810}) {
      List<Event> events =
          Assessor.eventsIn(building, record.startingAt(Clinic.START.plusMillis(millis)));
      assertThat(events).as("after %d ms", millis).hasSize(1);
    }
  }

  /** The frame sways by about 10 mg. It is given to the roof, and to the slab, of a still site. */
  @ParameterizedTest
  @ValueSource(strings = {"R[XY]", "[BR]."})
  void realAmbientVibrationIsNoEvent(String channels) {
    List<Trace> real =
        RecordFiles.read(
                List.of(Outside.referenceCase("ageing/laboratory-frame/record.csv")),
                new ReadOptions(Unit.METRE_PER_SECOND_SQUARED, null, ZoneOffset.UTC))
            .traces();
    Recording record =
        Clinic.edit(
            Clinic.record(Clinic.BUILDING, time -> 0, 240, 50),
            channels,
            trace -> {
              double[] samples = real.get(trace.channel().endsWith("X") ? 0 : 1).samples();
              return Clinic.mapped(trace, (time, value) -> value + samples[(int) (50 * time)]);
            });
    Building withoutGround =
        BuildingFile.parse("b.yaml", Clinic.YAML.replaceAll(".*channel: G.*\n", "")).building();

    assertThat(Assessor.eventsIn(Clinic.BUILDING, record)).isEmpty();
    assertThat(Assessor.eventsIn(withoutGround, record)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 4, 2, 1",
    "'', 40, 12, 0",
    "'', 120, 12, 1",
    "'trigger: {weakest: 6 mg}', 4, 2, 0",
    "'trigger: {weakest: 20 mg}', 30, 2, 1",
    "'trigger: {frequency: 15 Hz}', 4, 12, 1",
    "'trigger: {always: 30 mg}', 40, 12, 1"
  })
  void buildingFileSetsTheTrigger(String key, double milliG, double hertz, int events) {
    Building building = BuildingFile.parse("b.yaml", Clinic.YAML + key).building();
    assertThat(Assessor.eventsIn(building, burst(milliG, hertz))).hasSize(events);
  }

  @Test
  void whatWouldRaiseAnAlertOnAFloorIsAnEventWhateverTheTrigger() {
    Building sensitive =
        Clinic.changed("acceleration: 0.5 g}", "acceleration: 0.05 g}\ntrigger: {always: 200 mg}");
    assertThat(Assessor.eventsIn(sensitive, burst(30, 12))).hasSize(1);
  }

  @Test
  void wrongTriggerNamesItsLineAndRange() {
    assertThatThrownBy(
            () -> BuildingFile.parse("b.yaml", "trigger: {frequency: 4}\n" + Clinic.YAML))
        .hasMessageContainingAll("b.yaml:1", "2 to 20 Hz");
    assertThatThrownBy(
            () -> BuildingFile.parse("b.yaml", "trigger: {weakest: 1 g}\n" + Clinic.YAML))
        .hasMessageContainingAll("b.yaml:1", "20 mg");
  }

  /** The shaking is over at 52 s. */
  @Test
  void generatorThatStartsInAnEarthquakeDoesNotKeepItsEventOpen() {
    Recording record =
        Clinic.edit(
            burst(30, 1),
            ".*",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) -> value + (time > 48 ? 10 * MG * Math.sin(157 * time) : 0)));
    assertThat(Assessor.eventsIn(Clinic.BUILDING, record))
        .singleElement()
        .extracting(Event::end)
        .matches(end -> end.isBefore(Clinic.START.plusSeconds(72)));
  }

  @Test
  void weakEarthquakeIsFoundWithoutTheGroundsSensors() {
    Recording record = Clinic.edit(burst(6, 1), "G.", trace -> List.of());
    assertThat(Assessor.eventsIn(Clinic.BUILDING, record)).hasSize(1);
  }

  @Test
  void spikeAtTheInstantOfADoorSlamIsNoEvent() {
    Recording slam =
        Clinic.edit(
            Clinic.record(Clinic.BUILDING, time -> 0, 60, 100),
            "G.",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            + (time > 30
                                ? 150
                                    * MG
                                    * Math.exp(-12 * (time - 30))
                                    * Math.sin(140 * (time - 30))
                                : 0)));
    Recording record =
        Clinic.edit(
            slam,
            "BX",
            trace -> Clinic.mapped(trace, (time, value) -> value + (time == 30 ? 1200 * MG : 0)));
    assertThat(Assessor.eventsIn(Clinic.BUILDING, record)).isEmpty();
  }

  @Test
  void oneChannelThatWandersIsNoEvent() {
    Recording record =
        Clinic.edit(
            burst(10, 1), "GY|B.|R.", trace -> Clinic.mapped(trace, (time, value) -> time % 1e-3));
    assertThat(Assessor.eventsIn(Clinic.BUILDING, record)).isEmpty();
  }

  /** Twelve seconds of one frequency, the same on every channel. */
  private static Recording burst(double milliG, double hertz) {
    DoubleUnaryOperator shape =
        time ->
            time < 40 || time > 52
                ? 0
                : Math.sin(Math.PI * (time - 40) / 12) * Math.sin(2 * Math.PI * hertz * time);
    return Clinic.edit(
        Clinic.record(Clinic.BUILDING, time -> 0, 80, 100),
        ".*",
        trace ->
            Clinic.mapped(
                trace,
                (time, value) ->
                    value
                        + (trace.channel().matches("BE|RX") ? -1 : 1)
                            * milliG
                            * MG
                            * shape.applyAsDouble(time)));
  }

  private static Recording read(String file) {
    return RecordFiles.read(List.of(Outside.referenceCase(file)), ReadOptions.NONE);
  }

  /** A MEMS sensor's 25 µg/√Hz, with so many seconds of it alone before and after. */
  private static Recording withNoise(Recording clean, int seconds) {
    Random random = new Random(3);
    List<Trace> traces = new ArrayList<>();
    for (Trace trace : clean.traces()) {
      int padding = (int) (seconds * trace.rate());
      double[] samples = new double[trace.length() + 2 * padding];
      System.arraycopy(trace.samples(), 0, samples, padding, trace.length());
      double noise = 0.025 * MG * Math.sqrt(trace.rate() / 2);
      Arrays.setAll(samples, index -> samples[index] + noise * random.nextGaussian());
      traces.add(new Trace(trace.channel(), Nanos.of(Clinic.START), trace.rate(), samples, null));
    }
    return Recording.simulated(traces);
  }
}
