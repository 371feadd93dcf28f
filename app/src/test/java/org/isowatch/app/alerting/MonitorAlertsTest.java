package org.isowatch.app.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples go through the real monitor to the rules, each frame at the time of its data. */
class MonitorAlertsTest {
  private static final Recording QUIET =
      Clinic.record(Clinic.BUILDING, time -> 0, 100, Clinic.RATE);

  private final AlertRules rules = new AlertRules(List.of("clinic"), Messages.at(10));
  private final Map<String, Alert> alerts = new LinkedHashMap<>();
  private final List<Reading> readings = new ArrayList<>();
  private BuildingMonitor monitor = new BuildingMonitor(Clinic.BUILDING, this::take);
  private Instant now = Clinic.START;

  private void take(Reading reading) {
    readings.add(reading);
    keep(rules.accept(reading, now));
  }

  private void keep(List<Alert> updates) {
    updates.stream()
        .filter(alert -> alert.kind() == Alert.Kind.SENSOR)
        .forEach(alert -> alerts.put(alert.id(), alert));
  }

  private void play(Recording recording, int fromSecond) {
    long shift = fromSecond * Nanos.PER_SECOND;
    List<Trace> traces =
        recording.traces().stream()
            .map(
                trace ->
                    new Trace(
                        trace.channel(),
                        trace.start() + shift,
                        trace.rate(),
                        trace.samples(),
                        null))
            .toList();
    for (Frame frame : Recording.simulated(traces).frames(Frame.LENGTH).toList()) {
      Instant arrival = Nanos.toInstant(frame.lastSampleTime());
      for (; now.isBefore(arrival); now = now.plusMillis(100)) {
        keep(now.isAfter(Messages.at(10)) ? rules.tick(now) : List.of());
      }
      monitor.accept(frame, now);
    }
  }

  @ParameterizedTest
  @CsvSource({".*, no-data, 0", "R., missing, 2"})
  void linkThatDropsForTwelveSecondsGivesOneAlert(String channels, String check, int listed) {
    play(Clinic.edit(QUIET, channels, trace -> Clinic.without(trace, 40, 52)), 0);

    assertThat(alerts.values())
        .extracting(Alert::check, alert -> alert.channels().size(), Alert::isOpen)
        .containsExactly(tuple(check, listed, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {".*", "R."})
  void linkThatDropsForThreeSecondsGivesNone(String channels) {
    play(Clinic.edit(QUIET, channels, trace -> Clinic.without(trace, 40, 43)), 0);

    assertThat(alerts).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void doorSlamBesideTheFoundationLeavesNoFaultButAWrongGainDoes(boolean wrongGain) {
    // A fast tremor with next to no slow motion, as of a small earthquake nearby.
    DoubleUnaryOperator fast =
        time ->
            time < 20 || time > 32
                ? 0
                : 1.5
                    * Math.pow(Math.sin(Math.PI * (time - 20) / 12), 2)
                    * Math.sin(14 * Math.PI * time);
    Recording tremor =
        Clinic.edit(
            QUIET,
            "GY|BW|BE|RY",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            + (trace.channel().equals("BE") ? -1 : 1) * fast.applyAsDouble(time)));
    DoubleUnaryOperator slam =
        time ->
            time < 24 ? 0 : 3 * Math.exp(-12 * (time - 24)) * Math.sin(30 * Math.PI * (time - 24));
    Recording slammed =
        Clinic.edit(
            tremor,
            "GX|BX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            + (trace.channel().equals("GX") ? 1 : 0.1) * slam.applyAsDouble(time)));
    Recording scaled =
        Clinic.edit(
            Clinic.record(
                Clinic.BUILDING, time -> 0.02 * Clinic.shape(time - 20, 12), 90, Clinic.RATE),
            "RX",
            trace -> Clinic.mapped(trace, (time, value) -> 10 * (value - trace.samples()[0])));

    play(wrongGain ? scaled : slammed, 0);

    assertThat(
            readings.stream()
                .flatMap(reading -> reading.sensorFaults().stream())
                .map(SensorFault::kind)
                .distinct())
        .contains(SensorFault.Kind.GAIN);
    assertThat(readings.get(readings.size() - 1).sensorFaults()).hasSize(wrongGain ? 1 : 0);
    assertThat(alerts.values()).hasSize(wrongGain ? 1 : 0).allMatch(Alert::clearable);
  }

  @Test
  void reversedSensorIsLeftOutAfterAnOutageAndARestartUntilShakingShowsItSound() {
    Recording sway =
        Clinic.record(Clinic.BUILDING, time -> 0.08 * Clinic.shape(time - 20, 12), 90, Clinic.RATE);
    SensorFault reversed = new SensorFault("RX", SensorFault.Kind.REVERSED);
    play(Clinic.edit(sway, "RX", trace -> Clinic.mapped(trace, (time, value) -> -value)), 0);

    play(QUIET, 150);
    assertThat(readings.get(readings.size() - 1).sensorFaults()).containsExactly(reversed);
    monitor = new BuildingMonitor(Clinic.BUILDING, this::take, monitor.standingFaults());
    play(QUIET, 250);
    assertThat(readings.get(readings.size() - 1).sensorFaults()).containsExactly(reversed);
    assertThat(alerts.values())
        .filteredOn(Alert::isOpen)
        .extracting(Alert::check, Alert::update)
        .containsExactly(tuple("reversed", 1));

    play(sway, 350);
    assertThat(monitor.standingFaults()).isEmpty();
    assertThat(alerts.values()).noneMatch(Alert::isOpen);
  }
}
