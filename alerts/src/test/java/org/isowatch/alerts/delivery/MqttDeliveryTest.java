package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Outside;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MqttDeliveryTest extends DeliveryTestBase {
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private int port;
  private Process broker;
  private MqttClient lift;

  @BeforeEach
  void configureBroker() throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path passwords = Files.writeString(folder.resolve("passwords"), "isowatch:" + SECRET + "\n");
    assertThat(
            new ProcessBuilder(
                    Outside.program("mosquitto_passwd").toString(), "-U", passwords.toString())
                .start()
                .waitFor())
        .isZero();
    Files.write(
        folder.resolve("mosquitto.conf"),
        List.of(
            "listener " + port + " 127.0.0.1",
            "user " + System.getProperty("user.name"),
            "password_file " + passwords));
    startBroker();
  }

  private void startBroker() throws IOException, MqttException {
    String program = Outside.program("mosquitto", "/usr/sbin/mosquitto").toString();
    broker =
        new ProcessBuilder(program, "-c", folder.resolve("mosquitto.conf").toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    AWAIT
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    MqttConnectOptions login = new MqttConnectOptions();
    login.setUserName("isowatch");
    login.setPassword(SECRET.toCharArray());
    lift = new MqttClient("tcp://127.0.0.1:" + port, "lift", new MemoryPersistence());
    lift.connect(login);
    lift.subscribe(
        "#",
        1,
        (topic, message) ->
            heard.add(
                (topic
                        + " "
                        + ApiClient.parse(new String(message.getPayload(), UTF_8))
                            .at("/alert/id")
                            .asText())
                    .strip()));
  }

  @AfterEach
  void stopBroker() throws MqttException {
    if (broker != null) {
      try {
        lift.disconnect(0);
        lift.close();
      } finally {
        broker.destroyForcibly().onExit().join();
      }
    }
  }

  private String routes(String variable, String more) {
    return """
        channels: [{name: bms, kind: mqtt, broker: '127.0.0.1:%d', username: isowatch, password_env: %s}]
        recipients:
        - {name: lifts, channel: bms, to: lifts, level: warning}
        """
            .formatted(port, variable)
        + more;
  }

  @Test
  void machineryGetsExercisesAndLateNewsOnlyIfItAsks() {
    Alert stale = closed(shaking("stale", 9, 1.1));
    advanceClock(Duration.ofMinutes(11));
    start(
        routes(
            "SECRET", "- {name: panel, channel: bms, to: hall/panel, exercises: true, late: true}"),
        stale);
    Stream.of(
            shaking("real", 1, 1.1),
            shaking("clinic-drill-1", 1, 1.1),
            with(closed(shaking("late", 1, 1.1)), "late", true),
            fault("fault", 1))
        .forEach(courier::accept);
    awaitAllSent();
    courier.obey(DutyOrder.of(new TestMessage("t", "lifts", now)));
    AWAIT.until(() -> heard.contains("lifts/test"));
    assertThat(heard)
        .containsExactlyInAnyOrder(
            "lifts/clinic/structural real",
            "lifts/test",
            "hall/panel/clinic/structural real",
            "hall/panel/clinic/structural stale",
            "hall/panel/clinic/structural late",
            "hall/panel/clinic/structural clinic-drill-1");
  }

  @Test
  void alarmWaitsForABrokerThatIsDownAndNothingIsRetained() throws Exception {
    start(routes("SECRET", ""), shaking("before", 1, 1.1));
    awaitAllSent();
    AWAIT.until(() -> heard.size() == 1);
    lift.subscribe("lifts/#", 1);
    // A retained message would come before this one.
    courier.obey(DutyOrder.of(new TestMessage("t", "lifts", now)));
    awaitAllSent();
    AWAIT.until(() -> heard.contains("lifts/test"));
    assertThat(heard).filteredOn(topic -> !topic.equals("lifts/test")).hasSize(1);
    stopBroker();
    courier.accept(shaking("during", 1, 1.1));
    assertThat(awaitFailure().waiting()).isEqualTo(1);
    startBroker();
    advanceClock(Duration.ofSeconds(1));
    AWAIT.until(() -> heard.contains("lifts/clinic/structural during"));
  }

  @Test
  void wrongPasswordIsNamedAndNotShown() {
    start(routes("TOKEN", ""), shaking("a", 1, 1.1));
    assertThat(awaitFailure().error()).isEqualTo("lifts: MQTT: Not authorized to connect");
  }
}
