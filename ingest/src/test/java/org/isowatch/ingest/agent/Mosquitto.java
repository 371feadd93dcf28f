package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.isowatch.core.testing.Outside;
import org.isowatch.ingest.testing.LoopbackServer;

/** A real MQTT broker on loopback, with one user. */
final class Mosquitto implements AutoCloseable {
  static final String PASSWORD = "correct-horse";

  private final Path program = Outside.program("mosquitto", "/usr/sbin/mosquitto");
  private final int port = LoopbackServer.freePort();
  private final Path folder;
  private Process process;
  private MqttClient sensor;

  Mosquitto(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    Path passwords = folder.resolve("passwords");
    Process hashing =
        new ProcessBuilder(
                Outside.program("mosquitto_passwd").toString(),
                "-b",
                "-c",
                passwords.toString(),
                "station",
                PASSWORD)
            .start();
    assertThat(hashing.waitFor()).isZero();
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        "listener %d 127.0.0.1\nuser %s\npassword_file %s\nset_tcp_nodelay true\n"
            .formatted(port, System.getProperty("user.name"), passwords));
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  void start() throws IOException, MqttException {
    process =
        new ProcessBuilder(program.toString(), "-c", folder.resolve("mosquitto.conf").toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("mosquitto.log").toFile())
            .start();
    await()
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setUserName("station");
    options.setPassword(PASSWORD.toCharArray());
    options.setMaxInflight(1000);
    sensor = new MqttClient("tcp://" + address(), "sensor", new MemoryPersistence());
    sensor.connect(options);
  }

  void publish(byte[] payload, boolean retained) throws MqttException {
    sensor.publish("hospital/roof", payload, 1, retained);
  }

  @Override
  public void close() throws MqttException {
    try {
      if (sensor != null) {
        sensor.disconnect(0);
        sensor.close();
      }
    } finally {
      if (process != null) {
        process.destroyForcibly().onExit().join();
      }
    }
  }
}
