package org.isowatch.alerts.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.isowatch.core.yaml.YamlMapping;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes JSON at least once. Nothing is retained, as a valve that reconnects must not act on an
 * old alarm.
 */
final class Mqtt extends BuiltInChannel {
  private static final Logger LOG = LoggerFactory.getLogger(Mqtt.class);

  private static final int AT_LEAST_ONCE = 1;
  private static final int KEEP_ALIVE_SECONDS = 15;

  private final String broker;
  private final MqttConnectOptions options = new MqttConnectOptions();
  private final Duration timeout;
  private final AtomicReference<@Nullable MqttAsyncClient> current = new AtomicReference<>();

  Mqtt(YamlMapping keys, Map<String, String> environment, Duration timeout) {
    super(ChannelKind.MQTT);
    boolean secure =
        keys.has("security") && keys.get("security").oneOf(List.of("tls", "none")).equals("tls");
    this.broker =
        (secure ? "ssl:" : "tcp:")
            + ServerAddresses.server(keys.get("broker"), secure ? 8883 : 1883);
    this.timeout = timeout;
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setConnectionTimeout((int) timeout.toSeconds());
    // The library frees a slot only some time after it reports the delivery.
    options.setMaxInflight(1000);
    Login login = Login.of(keys, environment);
    if (login != null) {
      options.setUserName(login.user());
      options.setPassword(login.password().reveal().toCharArray());
    }
  }

  @Override
  public String address(YamlMapping recipient) {
    return addressMatching(
        recipient,
        "[^$+#\\p{C}]{0,199}[^$+#/\\p{C}]",
        "a topic without +, # or $, and with no / at its end.");
  }

  @Override
  public void send(List<Message> messages) throws Undelivered {
    Message message = messages.get(0);
    String topic = message.address() + "/" + message.subtopic();
    byte[] payload = message.json().getBytes(UTF_8);
    MqttAsyncClient client = null;
    try {
      client = connected();
      client.publish(topic, payload, AT_LEAST_ONCE, false).waitForCompletion(timeout.toMillis());
    } catch (MqttException failure) {
      drop(client);
      throw failure.getCause() == null
          ? Undelivered.unreachable("MQTT: " + failure.getMessage())
          : Undelivered.of(failure);
    }
  }

  private synchronized MqttAsyncClient connected() throws MqttException {
    MqttAsyncClient client = current.get();
    if (client != null && client.isConnected()) {
      return client;
    }
    drop(client);
    // Every broker must accept an id of up to 23 letters and digits.
    String id = "isowatch" + UUID.randomUUID().toString().substring(24);
    client = new MqttAsyncClient(broker, id, new MemoryPersistence());
    current.set(client);
    client.connect(options).waitForCompletion(timeout.toMillis());
    return client;
  }

  private void drop(@Nullable MqttAsyncClient client) {
    if (client == null || !current.compareAndSet(client, null)) {
      return;
    }
    try {
      client.disconnectForcibly(1, 1, false);
      client.close(true);
    } catch (MqttException unfinished) {
      LOG.debug("An MQTT connection did not close cleanly: {}", unfinished.getReasonCode());
    }
  }

  @Override
  public void close() {
    drop(current.get());
  }
}
