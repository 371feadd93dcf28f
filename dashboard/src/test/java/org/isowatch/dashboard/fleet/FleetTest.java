package org.isowatch.dashboard.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.core.testing.Messages.assessed;
import static org.isowatch.core.testing.Messages.at;
import static org.isowatch.core.testing.Messages.atRest;
import static org.isowatch.core.testing.Messages.ended;

import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.storage.catalogue.Catalogue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Green must be earned. */
class FleetTest {
  private Catalogue catalogue;
  private Fleet fleet;

  @BeforeEach
  void open(@TempDir Path folder) {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
    fleet = new Fleet(List.of(Clinic.BUILDING), catalogue);
  }

  @AfterEach
  void close() {
    catalogue.close();
  }

  @Test
  void onlyFreshDataIsOk() {
    assertThat(statusAt(0)).isEqualTo(Status.NO_DATA);
    fleet.update(atRest(0));
    assertThat(statusAt(9)).isEqualTo(Status.OK);
    assertThat(statusAt(10)).isEqualTo(Status.NO_DATA);
  }

  @Test
  void faultyChannelIsNotOk() {
    fleet.update(atRest(0, new SensorFault("RX", SensorFault.Kind.MISSING)));
    assertThat(statusAt(0)).isEqualTo(Status.SENSOR_FAULT);
  }

  @ParameterizedTest
  @EnumSource(names = {"SPIKE", "STEP", "DISTURBED", "GAP"})
  void mendedFaultIsOkUntilItHasAnAlert(SensorFault.Kind kind) {
    fleet.update(atRest(0, new SensorFault("RX", kind)));
    assertThat(statusAt(0)).isEqualTo(Status.OK);
    assertThat(fleet.summaries(at(0)).get(0).sensorFaults()).isEmpty();

    show(Messages.sensorAlert("a", kind.toString(), "RX"));
    fleet.update(atRest(1));
    assertThat(statusAt(1)).isEqualTo(Status.SENSOR_FAULT);
    assertThat(fleet.summaries(at(1)).get(0).sensorFaults())
        .containsExactly(new SensorFault("RX", kind));
  }

  @Test
  void buildingWithOnlyTriggeredSensorsIsOnStandbyUntilItsAgentFallsSilent() {
    fleet.replace(List.of(Clinic.changed("unit: m/s2}", "unit: m/s2, triggered: true}")));
    assertThat(statusAt(0)).isEqualTo(Status.STANDBY);

    show(Messages.sensorAlert("a", "bad-input"));
    assertThat(statusAt(0)).isEqualTo(Status.SENSOR_FAULT);

    show(Messages.sensorAlert("b", Alert.AGENT_SILENT));
    assertThat(statusAt(0)).isEqualTo(Status.NO_DATA);
  }

  private void show(Alert alert) {
    catalogue.alerts().save(alert);
    fleet.reload("clinic");
  }

  @Test
  void shakingWithLostDataIsUnknown() {
    fleet.update(
        Messages.shaking(
            0,
            new Check(CheckKind.ISOLATOR_DISPLACEMENT, "layer", 0.01, 0.2, Severity.NONE, true)));
    assertThat(statusAt(0)).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void silenceDoesNotHideAnAlarm() {
    fleet.update(Messages.shaking(0, Messages.displacement(1.2)));
    assertThat(statusAt(60)).isEqualTo(Status.ALARM);
    assertThat(fleet.summaries(at(60)).get(0).dataIsFresh()).isFalse();
  }

  @Test
  void liveLevelStandsUntilTheAssessment() {
    assertThat(statusAfter(ended(0, 0.1), 30)).isEqualTo(Status.ASSESSING);
    assertThat(statusAfter(assessed(ended(0, 0.1), Verdict.OK), 31)).isEqualTo(Status.OK);
    assertThat(statusAfter(ended(100, 1.2), 130)).isEqualTo(Status.ALARM);
    assertThat(statusAfter(assessed(ended(100, 1.2), Verdict.UNKNOWN), 131))
        .isEqualTo(Status.INSPECT);
  }

  @ParameterizedTest
  @CsvSource({"URGENT, URGENT", "INSPECT, INSPECT", "UNKNOWN, UNKNOWN"})
  void harmlessAftershockDoesNotClearTheMainShock(Verdict verdict, Status status) {
    assertThat(statusAfter(assessed(ended(0, 0.1), verdict), 30)).isEqualTo(status);
    assertThat(statusAfter(assessed(ended(100, 0.1), Verdict.OK), 130)).isEqualTo(status);
    assertThat(fleet.summaries(at(130)).get(0).event().start()).isEqualTo(at(0));
  }

  private Status statusAfter(Event event, double second) {
    catalogue.events().save(event, at(second));
    fleet.reload("clinic");
    fleet.update(atRest(second));
    return statusAt(second);
  }

  private Status statusAt(double second) {
    return fleet.summaries(at(second)).get(0).status();
  }
}
