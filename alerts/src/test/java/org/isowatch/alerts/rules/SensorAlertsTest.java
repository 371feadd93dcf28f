package org.isowatch.alerts.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.isowatch.core.testing.Messages.at;
import static org.isowatch.core.testing.Messages.atRest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.StandingFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A station is played to the rules a second at a time. */
class SensorAlertsTest {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;
  private static final SensorFault[] NONE = {};
  private static final SensorFault REVERSED = new SensorFault("RX", SensorFault.Kind.REVERSED);

  private final List<Alert> updates = new ArrayList<>();
  private Building building = Clinic.BUILDING;
  private AlertRules rules;
  private int second;

  @BeforeEach
  void restart() {
    rules = new AlertRules(List.of("clinic"), at(second));
    rules.describe(building);
    updates.forEach(alert -> rules.restore(Json.read(Json.write(alert), Alert.class)));
  }

  private void play(int seconds, Runnable eachSecond) {
    for (int end = second + seconds; second < end; second++) {
      eachSecond.run();
      updates.addAll(rules.tick(at(second)));
    }
  }

  private void play(int seconds, SensorFault... faults) {
    play(seconds, () -> read(faults));
  }

  private void silence(int seconds) {
    play(seconds, () -> {});
  }

  private void read(SensorFault... faults) {
    take(atRest(second, faults));
  }

  private void take(Reading reading) {
    updates.addAll(rules.accept(reading, at(second)));
  }

  private void report(String agent, AgentHealth.Kind... kinds) {
    if (second % 5 == 0) {
      List<AgentHealth.Trouble> troubles =
          Stream.of(kinds).map(kind -> new AgentHealth.Trouble(kind, "A detail.")).toList();
      updates.addAll(
          rules.accept(
              new AgentHealth("clinic", agent, at(second), 0, 1, 0, List.of(), troubles),
              at(second)));
    }
  }

  private static SensorFault[] on(SensorFault.Kind kind, String... channels) {
    return Stream.of(channels)
        .map(channel -> new SensorFault(channel, kind))
        .toArray(SensorFault[]::new);
  }

  /** The latest update of each. */
  private List<Alert> alerts() {
    Map<String, Alert> latest = new LinkedHashMap<>();
    updates.forEach(alert -> latest.put(alert.id(), alert));
    return List.copyOf(latest.values());
  }

  private List<String> open() {
    return alerts().stream().filter(Alert::isOpen).map(Alert::check).toList();
  }

  private void clear(Alert alert) {
    updates.addAll(
        rules.accept(
            new FaultClearance(
                alert.id(), "clinic", alert.channels(), "operator", "Checked on site", at(second)),
            at(second)));
  }

  private StandingFault found(String channel, SensorFault.Kind kind) {
    return new StandingFault(
        channel, kind, StandingFault.digestOf(building, channel, at(second)), at(second));
  }

  private Reading carrying(StandingFault... faults) {
    return atRest(second, Stream.of(faults).map(StandingFault::fault).toArray(SensorFault[]::new))
        .withComparison(List.of(faults), List.of());
  }

  private Reading showingSound(String... channels) {
    return Messages.shaking(second).endingItsEvent().withComparison(List.of(), List.of(channels));
  }

  @Test
  void faultsOfOneRecorderOrOneMomentShareAnAlertAndOthersDoNot() {
    play(60, on(SensorFault.Kind.NOISY, "RX", "GX"));
    play(60, on(SensorFault.Kind.NOISY, "RX", "GX", "RY", "BX"));

    assertThat(alerts())
        .extracting(Alert::channels, Alert::channel)
        .containsExactly(tuple(List.of("RX", "GX", "RY"), null), tuple(List.of("BX"), "BX"));
    assertThat(alerts().get(0).messageIn(Language.RUSSIAN)).contains("RX", "GX, RY");
  }

  @Test
  void deadChannelIsNotCuredByAnOutageARestartOrGoingMissing() {
    SensorFault[] dead = on(SensorFault.Kind.DEAD, "RX");
    play(5, dead);
    silence(60);
    // A monitor that starts afresh needs 30 s to find it again.
    play(31, NONE);
    play(5, dead);
    restart();
    play(31, NONE);
    play(60, on(SensorFault.Kind.MISSING, "RX"));
    play(31, NONE);
    assertThat(updates).filteredOn(alert -> alert.check().equals("dead")).hasSize(1);

    play(30, NONE);
    assertThat(open()).isEmpty();
  }

  /** The rates of a sound station of ten channels, with every door beside the same instrument. */
  @Test
  void soundStationRaisesNothingInAWeek() {
    Random random = new Random(1);
    Map<SensorFault, Integer> shownUntil = new HashMap<>();
    play(
        7 * DAY,
        () -> {
          String channel = "C" + random.nextInt(10);
          Map.of(
                  new SensorFault(channel, SensorFault.Kind.SPIKE),
                  145,
                  new SensorFault(channel, SensorFault.Kind.STEP),
                  12,
                  new SensorFault("RX", SensorFault.Kind.DISTURBED),
                  290)
              .entrySet()
              .stream()
              .sorted(Map.Entry.comparingByValue())
              .filter(daily -> random.nextInt(DAY) < daily.getValue())
              .forEach(daily -> shownUntil.put(daily.getKey(), second + 3));
          shownUntil.values().removeIf(until -> until <= second);
          read(shownUntil.keySet().toArray(SensorFault[]::new));
        });

    assertThat(updates).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"SPIKE, 10, 2", "SPIKE, 300, 4", "STEP, 120, 2", "STEP, 2400, 24", "GAP, 60, 2"})
  void looseConnectorHasOneAlertThatClosesWhenItHasStopped(
      SensorFault.Kind kind, int meanInterval, int hoursToClose) {
    Random random = new Random(2);
    play(DAY, () -> read(random.nextInt(meanInterval) == 0 ? on(kind, "RX") : NONE));
    assertThat(updates)
        .extracting(Alert::check, Alert::channel)
        .containsExactly(tuple(kind.toString(), "RX"));

    play(hoursToClose * HOUR, NONE);
    assertThat(updates).extracting(Alert::isOpen).containsExactly(true, false);
  }

  @Test
  void channelThatSpikesAndStepsHasOneAlertWhichAnOutageAndARestartDoNotClose() {
    play(
        HOUR,
        () ->
            read(
                second % 20 > 0
                    ? NONE
                    : on(second % 40 == 0 ? SensorFault.Kind.SPIKE : SensorFault.Kind.STEP, "RX")));
    assertThat(alerts()).hasSize(1);

    silence(2 * HOUR);
    play(60, NONE);
    restart();
    play(60, NONE);
    assertThat(open()).containsExactly("step");
  }

  @Test
  void alertOfASingleSpikeFromAnEarlierReleaseCloses() {
    updates.add(Messages.sensorAlert("old", "spike", "RX"));
    restart();
    play(1, NONE);

    assertThat(open()).isEmpty();
  }

  @Test
  void stepThatShowsThroughAnEventWasNotMended() {
    play(25, on(SensorFault.Kind.STEP, "RX"));

    assertThat(open()).containsExactly("step");
  }

  @ParameterizedTest
  @EnumSource(names = {"REVERSED", "GAIN", "DEAD"})
  void standingFaultOutlivesAnOutageAndARestartAndClosesOnEvidence(SensorFault.Kind kind) {
    StandingFault[] faults = {found("RX", kind), found("RY", kind)};
    play(5, () -> take(carrying(faults)));
    silence(60);
    play(600, NONE);
    restart();
    play(600, NONE);
    take(showingSound("GX"));
    assertThat(open()).containsExactly(kind.toString());

    take(showingSound("RY"));
    assertThat(alerts().get(0))
        .returns(true, Alert::isOpen)
        .returns(List.of("RX"), Alert::channels);
    take(showingSound("RX"));
    assertThat(open()).isEmpty();
  }

  @Test
  void standingFaultClosesWhenTheFileChangesThatSensorEvenDuringAStop() {
    StandingFault fault = found("RX", SensorFault.Kind.REVERSED);
    play(1, () -> take(carrying(fault)));
    rules.describe(Clinic.changed("RY, level: roof, azimuth: 0", "RY, level: roof, azimuth: 180"));
    play(1, NONE);
    assertThat(open()).containsExactly("reversed");

    building = Clinic.changed("azimuth: 270", "azimuth: 90");
    restart();
    play(5, () -> take(carrying(fault)));
    assertThat(open()).isEmpty();
    assertThat(alerts())
        .singleElement()
        .extracting(Alert::message)
        .asString()
        .contains("building file has changed");
  }

  @Test
  void clearedFaultStaysClearedUntilItIsFoundAnew() {
    StandingFault fault = found("RX", SensorFault.Kind.GAIN);
    play(5, () -> take(carrying(fault)));
    clear(alerts().get(0));
    play(5, () -> take(carrying(fault)));
    restart();
    play(5, () -> take(carrying(fault)));
    assertThat(open()).isEmpty();
    assertThat(alerts().get(0).message()).endsWith("Cleared by operator: Checked on site");

    take(carrying(found("RX", SensorFault.Kind.GAIN)));
    assertThat(open()).containsExactly("gain");
  }

  @Test
  void faultThatWasFoundWhileTheRulesWereDownIsRaisedAndOlderShakingDoesNotClearIt() {
    Reading older = showingSound("RX");
    second = 100;
    Reading finding = atRest(second, REVERSED);
    second = 1000;
    take(finding);
    take(older);

    assertThat(open()).containsExactly("reversed");
  }

  @Test
  void replayedRecordDoesNotClearARealFault() {
    Function<Reading, Reading> real =
        reading ->
            Json.read(
                Json.write(reading).replace("\"simulated\":true", "\"simulated\":false"),
                Reading.class);
    take(real.apply(atRest(0, REVERSED)));

    assertThat(rules.accept(real.apply(showingSound("RX")), true, at(0))).isEmpty();
    assertThat(rules.accept(showingSound("RX"), at(0))).isEmpty();
    assertThat(rules.accept(real.apply(showingSound("RX")), at(0))).hasSize(1);
  }

  @Test
  void reversedSensorOfAnEarlierReleaseStandsAndCanBeCleared() {
    updates.add(Messages.sensorAlert("old", "reversed", "RX"));
    restart();
    play(600, NONE);
    assertThat(alerts()).singleElement().matches(Alert::clearable);

    clear(alerts().get(0));
    assertThat(open()).isEmpty();
  }

  @Test
  void silentAgentHasAnAlertAndKeepsItsFaultsWhileAnotherSends() {
    Runnable cellarAlone =
        () -> {
          read();
          report("cellar");
        };
    play(
        10,
        () -> {
          cellarAlone.run();
          report("roof", AgentHealth.Kind.DISK_FAULT);
        });
    play(600, cellarAlone);
    restart();
    play(600, cellarAlone);
    assertThat(updates)
        .extracting(Alert::check, Alert::agent)
        .containsExactly(tuple("disk-fault", "roof"), tuple("agent-silent", "roof"));

    play(
        20,
        () -> {
          cellarAlone.run();
          report("roof");
        });
    assertThat(open()).isEmpty();
  }

  @Test
  void retiredAgentIsForgottenOnceCleared() {
    report("old");
    play(60, NONE);
    clear(alerts().get(0));
    play(60, NONE);
    restart();
    rules.accept(
        new AgentHealth("clinic", "old", at(0), 0, 1, 0, List.of(), List.of()), at(second));
    play(60, NONE);

    assertThat(updates).extracting(Alert::isOpen).containsExactly(true, false);
  }

  /** Slow records hold the rows up, so the channels may be missed after their agent is. */
  @ParameterizedTest
  @ValueSource(ints = {2, 15})
  void silentAgentAndItsMissingChannelsShareAnAlert(int rowsWait) {
    report("roof");
    play(rowsWait, NONE);
    play(600, on(SensorFault.Kind.MISSING, "RX", "RY"));

    assertThat(alerts())
        .extracting(Alert::agent, Alert::channels)
        .containsExactly(tuple("roof", List.of("RX", "RY")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void silentStationHasOneAlertWhetherItsRecorderOrItsAgentIsDown(boolean agentReports) {
    play(
        20,
        () -> {
          read();
          report("cellar");
        });
    silence(5);
    play(
        600,
        () -> {
          if (agentReports) {
            report("cellar", AgentHealth.Kind.SOURCE_DOWN);
          }
        });
    play(
        60,
        () -> {
          read();
          report("cellar");
        });

    assertThat(alerts())
        .extracting(Alert::check, Alert::agent, Alert::isOpen)
        .containsExactly(tuple("no-data", agentReports ? "cellar" : null, false));
  }

  @Test
  void buildingWithOnlyTriggeredSensorsIsWatchedThroughItsAgent() {
    silence(20);
    building = Clinic.changed("unit: m/s2}", "unit: m/s2, triggered: true}");
    restart();
    play(600, () -> report("cellar"));
    assertThat(open()).isEmpty();

    silence(15);
    assertThat(open()).containsExactly("agent-silent");
  }
}
