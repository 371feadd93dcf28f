package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.ingest.agent.Message.Kind.BACKLOG;
import static org.isowatch.ingest.agent.Message.Kind.FRESH;
import static org.isowatch.ingest.agent.Rig.eventually;

import java.util.List;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.SeedPackets;
import org.isowatch.ingest.testing.SeedRecords;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The MQTT source against Mosquitto. */
class MqttTest extends AgentTestBase {
  private Mosquitto mosquitto;

  @BeforeEach
  void startBroker() throws Exception {
    mosquitto = new Mosquitto(folder);
    mosquitto.start();
  }

  @AfterEach
  void stopBroker() throws MqttException {
    if (mosquitto != null) {
      mosquitto.close();
    }
  }

  private void start(String password) {
    rig.environment.put("SECRET", password);
    rig.start(
        "mqtt: '"
            + mosquitto.address()
            + "', topics: 'hospital/#', username: station, password_env: SECRET");
  }

  private void connect() {
    start(Mosquitto.PASSWORD);
    eventually(() -> assertThat(rig.source().connected()).isTrue());
  }

  private void publish(Trace trace) throws MqttException {
    for (byte[] record : SeedRecords.of(List.of(trace))) {
      mosquitto.publish(record, false);
    }
  }

  @Test
  void jsonAndMiniSeedArriveInTheSensorsNamesAndUnits() throws MqttException {
    connect();
    mosquitto.publish(
        """
        [{"channel": "roof.y", "start": "2026-03-01T15:00:00+06:00", "rate_hz": 100, "unit": "m/s2", "samples": [0.5, -2]},
         {"channel": "AIR", "start": 1772355600, "rate_hz": 0.1, "samples": [-3.5]}]
        """
            .getBytes(UTF_8),
        false);
    Trace counts = Rig.quiet(Rig.EAST, 0, 2.24);
    mosquitto.publish(
        SeedPackets.join(SeedRecords.of(List.of(counts)).toArray(byte[][]::new)), false);
    rig.awaitExactly(
        FRESH,
        List.of(
            new Trace("ROOF.Y", Rig.START, 100, new double[] {50, -200}, null),
            new Trace("AIR", Rig.START, 0.1, new double[] {-3.5}, null),
            counts));
  }

  @Test
  void whatTheBrokerQueuedWhileTheAgentWasAwayIsBacklog() throws Exception {
    connect();
    rig.stop();
    Trace queued = Rig.quiet(Rig.EAST, 0, 112);
    publish(queued);
    rig.startAgain();
    rig.awaitAll(List.of(queued));
    assertThat(rig.broker.traces(FRESH)).isEmpty();
  }

  @Test
  void retainedMessageIsBacklog() throws MqttException {
    Trace old = Rig.quiet(Rig.EAST, 0, 1);
    mosquitto.publish(SeedRecords.record(old), true);
    connect();
    rig.awaitExactly(BACKLOG, List.of(old));
  }

  @Test
  void messageThatIsNotSafeIsNotAcknowledged() throws Exception {
    rig.broker.reachable.set(false);
    connect();
    breakSpool();
    Trace trace = Rig.quiet(Rig.EAST, 0, 3);
    publish(trace);
    eventually(() -> assertThat(rig.source().records()).isGreaterThan(3));
    rig.stop();
    mendSpool();
    rig.broker.reachable.set(true);
    rig.startAgain();
    rig.awaitAll(List.of(trace));
  }

  @Test
  void liveDataFlowsPastTheBrokersWindowWhileTheSpoolCannotBeWritten() throws Exception {
    connect();
    breakSpool();
    Trace trace = Rig.quiet(Rig.EAST, 0, 56);
    publish(trace);
    rig.awaitExactly(FRESH, SeedRecords.pieces(List.of(trace)));
  }

  @Test
  void badAndHugeMessagesAreReportedOnceAndStopNothing() throws MqttException {
    connect();
    mosquitto.publish(
        "{\"channel\": \"AIR\", \"start\": 1, \"rate_hz\": 1, \"unit\": \"mm\", \"samples\": [1]}"
            .getBytes(UTF_8),
        false);
    mosquitto.publish(new byte[5_000_000], false);
    Trace good = Rig.quiet(Rig.EAST, 0, 1);
    publish(good);
    rig.awaitExactly(FRESH, List.of(good));
    assertThat(rig.source().skipped()).isEqualTo(2);
    assertThat(rig.troubles(AgentHealth.Kind.BAD_INPUT))
        .satisfiesExactly(
            first -> assertThat(first).contains("AIR comes in mm"),
            second -> assertThat(second).contains("hospital/roof", "128 KiB"));
  }

  @Test
  void subscribesAgainWhenTheBrokerRestarts() throws Exception {
    connect();
    mosquitto.close();
    eventually(() -> assertThat(rig.source().connected()).isFalse());
    mosquitto.start();
    eventually(() -> assertThat(rig.source().connected()).isTrue());
    Trace trace = Rig.quiet(Rig.EAST, 0, 1);
    publish(trace);
    rig.awaitExactly(FRESH, List.of(trace));
  }

  @Test
  void wrongPasswordIsReportedAndNeverShown() {
    start("wrong-pony");
    eventually(() -> assertThat(rig.notes).anyMatch(note -> note.contains("Not authorized")));
    assertThat(rig.notes + Json.write(rig.health())).doesNotContain("wrong-pony");
  }
}
