package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.ingest.agent.AgentFixture.eventually;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.BACKLOG;
import static org.isowatch.ingest.agent.BrokerMessage.Kind.FRESH;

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
class MqttSourceTest extends AgentTestBase {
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
    agent.environment.put("SECRET", password);
    agent.start(
        "mqtt: '"
            + mosquitto.address()
            + "', topics: 'hospital/#', username: station, password_env: SECRET");
  }

  private void connect() {
    start(Mosquitto.PASSWORD);
    eventually(() -> assertThat(agent.source().connected()).isTrue());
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
    Trace counts = AgentFixture.quiet(AgentFixture.EAST, 0, 2.24);
    mosquitto.publish(
        SeedPackets.join(SeedRecords.of(List.of(counts)).toArray(byte[][]::new)), false);
    agent.awaitExactly(
        FRESH,
        List.of(
            new Trace("ROOF.Y", AgentFixture.START, 100, new double[] {50, -200}, null),
            new Trace("AIR", AgentFixture.START, 0.1, new double[] {-3.5}, null),
            counts));
  }

  @Test
  void whatTheBrokerQueuedWhileTheAgentWasAwayIsBacklog() throws Exception {
    connect();
    agent.stop();
    Trace queued = AgentFixture.quiet(AgentFixture.EAST, 0, 112);
    publish(queued);
    agent.startAgain();
    agent.awaitAll(List.of(queued));
    assertThat(agent.broker.traces(FRESH)).isEmpty();
  }

  @Test
  void retainedMessageIsBacklog() throws MqttException {
    Trace old = AgentFixture.quiet(AgentFixture.EAST, 0, 1);
    mosquitto.publish(SeedRecords.record(old), true);
    connect();
    agent.awaitExactly(BACKLOG, List.of(old));
  }

  @Test
  void messageThatIsNotSafeIsNotAcknowledged() throws Exception {
    agent.broker.reachable.set(false);
    connect();
    breakSpool();
    Trace trace = AgentFixture.quiet(AgentFixture.EAST, 0, 3);
    publish(trace);
    eventually(() -> assertThat(agent.source().records()).isGreaterThan(3));
    agent.stop();
    repairSpool();
    agent.broker.reachable.set(true);
    agent.startAgain();
    agent.awaitAll(List.of(trace));
  }

  @Test
  void liveDataFlowsPastTheBrokersWindowWhileTheSpoolCannotBeWritten() throws Exception {
    connect();
    breakSpool();
    Trace trace = AgentFixture.quiet(AgentFixture.EAST, 0, 56);
    publish(trace);
    agent.awaitExactly(FRESH, SeedRecords.pieces(List.of(trace)));
  }

  @Test
  void badAndHugeMessagesAreReportedOnceAndStopNothing() throws MqttException {
    connect();
    mosquitto.publish(
        "{\"channel\": \"AIR\", \"start\": 1, \"rate_hz\": 1, \"unit\": \"mm\", \"samples\": [1]}"
            .getBytes(UTF_8),
        false);
    mosquitto.publish(new byte[5_000_000], false);
    Trace good = AgentFixture.quiet(AgentFixture.EAST, 0, 1);
    publish(good);
    agent.awaitExactly(FRESH, List.of(good));
    assertThat(agent.source().skipped()).isEqualTo(2);
    assertThat(agent.troubles(AgentHealth.Kind.BAD_INPUT))
        .satisfiesExactly(
            first -> assertThat(first).contains("AIR comes in mm"),
            second -> assertThat(second).contains("hospital/roof", "128 KiB"));
  }

  @Test
  void subscribesAgainWhenTheBrokerRestarts() throws Exception {
    connect();
    mosquitto.close();
    eventually(() -> assertThat(agent.source().connected()).isFalse());
    mosquitto.start();
    eventually(() -> assertThat(agent.source().connected()).isTrue());
    Trace trace = AgentFixture.quiet(AgentFixture.EAST, 0, 1);
    publish(trace);
    agent.awaitExactly(FRESH, List.of(trace));
  }

  @Test
  void wrongPasswordIsReportedAndNeverShown() {
    start("wrong-pony");
    eventually(() -> assertThat(agent.notes).anyMatch(note -> note.contains("Not authorized")));
    assertThat(agent.notes + Json.write(agent.health())).doesNotContain("wrong-pony");
  }
}
