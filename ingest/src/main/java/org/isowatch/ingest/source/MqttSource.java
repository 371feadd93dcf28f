package org.isowatch.ingest.source;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.miniseed.MiniSeed;
import org.jspecify.annotations.Nullable;

/** Topics of an MQTT broker that carry miniSEED or {@link JsonSamples}. */
public final class MqttSource implements Source {
  public static final List<String> KEYS =
      List.of("mqtt", "topics", "username", "password_env", "password_file");

  private static final int USUAL_PORT = 1883;

  /** A broker sends no more once some are unacknowledged: 20 by Mosquitto's default. */
  private static final int MOST_UNACKNOWLEDGED = 10;

  private final Endpoint broker;
  private final List<String> topics;
  private final String clientId;
  private final @Nullable PasswordAuthentication login;

  private MqttSource(
      Endpoint broker,
      List<String> topics,
      String clientId,
      @Nullable PasswordAuthentication login) {
    this.broker = broker;
    this.topics = topics;
    this.clientId = clientId;
    this.login = login;
  }

  /**
   * From its entry in the agent file.
   *
   * @param clientId under which the broker keeps messages while the agent is away
   */
  public static Source of(YamlMapping keys, String clientId, Map<String, String> environment) {
    return new MqttSource(
        Endpoint.of(keys.get("mqtt"), USUAL_PORT),
        Setting.oneOrMore(keys.get("topics")).stream().map(MqttSource::topic).toList(),
        clientId,
        login(keys, environment));
  }

  /** Null if the entry names no user. */
  private static @Nullable PasswordAuthentication login(
      YamlMapping keys, Map<String, String> environment) {
    if (!keys.has("username")) {
      keys.refuse("without 'username'", "password_env", "password_file");
      return null;
    }
    String user = keys.get("username").text();
    return new PasswordAuthentication(user, password(keys, environment).toCharArray());
  }

  private static String password(YamlMapping keys, Map<String, String> environment) {
    if (keys.has("password_file")) {
      keys.refuse("beside 'password_file'", "password_env");
      String text = InputFiles.text(Setting.path(keys.get("password_file")));
      return text.lines().findFirst().orElse("");
    }
    if (!keys.has("password_env")) {
      throw keys.mistake("username", "'username' needs 'password_env' or 'password_file'.");
    }
    YamlValue variable = keys.get("password_env");
    String password = environment.get(variable.text());
    if (password == null) {
      // The name is not quoted, in case the password itself was typed there.
      throw variable.mistake("the environment has no variable of the name in 'password_env'.");
    }
    return password;
  }

  private static String topic(YamlValue value) {
    try {
      MqttTopic.validate(value.text(), true);
      return value.text();
    } catch (IllegalArgumentException bad) {
      throw value.mistake(
          "'%s' is not a topic. A + stands for one whole level, and a last # for the rest."
              .formatted(value.text()));
    }
  }

  @Override
  public String name() {
    return "mqtt " + broker;
  }

  @Override
  public void read(Intake intake) throws IOException {
    try (MqttSession session = new MqttSession(broker, clientId)) {
      if (session.connect(login, topics)) {
        intake.expectQueuedData();
      }
      follow(session, intake);
    } catch (MqttException failure) {
      throw new IOException(
          Objects.requireNonNullElse(failure.getCause(), failure).getMessage(), failure);
    }
  }

  private static void follow(MqttSession session, Intake intake) throws IOException, MqttException {
    List<Integer> unacknowledged = new ArrayList<>();
    while (intake.isOpen()) {
      Optional<MqttSession.Message> next = session.next();
      if (session.isSubscribed()) {
        intake.connected();
      }
      next.ifPresent(message -> take(message, intake));
      next.filter(message -> message.content().getQos() > 0)
          .ifPresent(message -> unacknowledged.add(message.content().getId()));
      if (unacknowledged.size() >= (next.isPresent() ? MOST_UNACKNOWLEDGED : 1)) {
        if (!intake.commit()) {
          throw new IOException("its messages cannot be stored, and are left with the broker");
        }
        for (int messageId : unacknowledged) {
          session.acknowledge(messageId);
        }
        unacknowledged.clear();
      }
    }
  }

  private static void take(MqttSession.Message message, Intake intake) {
    try {
      // A retained message is the last one that the broker saw, however long ago.
      Consumer<Recording> taker =
          message.content().isRetained() ? intake::takeBacklog : intake::take;
      decode(message.content().getPayload()).ifPresentOrElse(taker, intake::skip);
    } catch (InputException bad) {
      intake.refuse("a message on " + message.topic() + ": " + bad.getMessage());
    }
  }

  /** Empty for a log, and for the empty message that clears a retained one. */
  static Optional<Recording> decode(byte[] payload) {
    if (payload.length > LARGEST_MESSAGE) {
      throw new InputException(
          "it is larger than the limit of " + (LARGEST_MESSAGE >> 10) + " KiB");
    }
    if (payload.length == 0) {
      return Optional.empty();
    }
    if (!MiniSeed.recognises(payload)) {
      return Optional.of(JsonSamples.parse(payload));
    }
    return MiniSeed.read("its payload", payload)
        .map(data -> new Recording(Segments.join(data.traces()), true, data.simulated()));
  }
}
