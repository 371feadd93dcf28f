package org.isowatch.ingest.source;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.PasswordAuthentication;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * One connection to an MQTT broker, which keeps for us every message that we have not acknowledged.
 */
final class MqttSession implements MqttCallback, AutoCloseable {
  private static final int AT_LEAST_ONCE = 1;
  private static final int TIMEOUT_SECONDS = 5;
  private static final int POLL_MILLIS = 100;

  record Message(String topic, MqttMessage content) {}

  private final MqttAsyncClient client;
  private final BlockingQueue<Message> arrived = new ArrayBlockingQueue<>(32);
  private @Nullable IMqttToken subscription;
  private volatile boolean ended;

  MqttSession(Endpoint broker, String clientId) throws MqttException {
    client = new MqttAsyncClient("tcp://" + broker, clientId, new MemoryPersistence());
  }

  /** Returns whether the broker knew us, and so may have queued messages. */
  boolean connect(@Nullable PasswordAuthentication login, List<String> topics)
      throws MqttException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(false);
    options.setKeepAliveInterval(TIMEOUT_SECONDS);
    options.setConnectionTimeout(TIMEOUT_SECONDS);
    options.setSocketFactory(new CappedMqttSockets());
    if (login != null) {
      options.setUserName(login.getUserName());
      options.setPassword(login.getPassword());
    }
    client.setManualAcks(true);
    client.setCallback(this);
    IMqttToken connection = client.connect(options);
    connection.waitForCompletion(TIMEOUT_SECONDS * 1000L);
    // Not awaited here: its answer may lie behind more queued messages than we hold.
    subscription =
        client.subscribe(
            topics.toArray(String[]::new),
            topics.stream().mapToInt(topic -> AT_LEAST_ONCE).toArray());
    return connection.getSessionPresent();
  }

  boolean isSubscribed() throws IOException {
    if (subscription == null || !subscription.isComplete()) {
      return false;
    }
    if (IntStream.of(subscription.getGrantedQos()).anyMatch(granted -> granted > AT_LEAST_ONCE)) {
      throw new IOException("the broker refuses one of the topics");
    }
    return true;
  }

  /** Empty if none comes at once. */
  Optional<Message> next() throws IOException {
    try {
      Message message = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (message == null && ended) {
        throw new IOException("the connection was lost");
      }
      return Optional.ofNullable(message);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  void acknowledge(int messageId) throws MqttException {
    client.messageArrivedComplete(messageId, AT_LEAST_ONCE);
  }

  @Override
  public void messageArrived(String topic, MqttMessage content) throws InterruptedException {
    boolean queued = false;
    while (!queued && !ended) {
      queued = arrived.offer(new Message(topic, content), POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public void connectionLost(Throwable cause) {
    ended = true;
  }

  @Override
  public void deliveryComplete(IMqttDeliveryToken token) {
    // The agent publishes nothing.
  }

  @Override
  public void close() throws MqttException {
    ended = true;
    try {
      client.disconnectForcibly(POLL_MILLIS, POLL_MILLIS, client.isConnected());
    } finally {
      client.close(true);
    }
  }
}
