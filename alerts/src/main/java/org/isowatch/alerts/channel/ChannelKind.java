package org.isowatch.alerts.channel;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.isowatch.core.json.Json;
import org.isowatch.core.yaml.YamlMapping;

/** The kinds of delivery channel, with their rate limits and configuration keys. */
public enum ChannelKind {
  TELEGRAM("api token token_env token_file"),
  EMAIL("server security from username password password_env password_file"),
  WEBHOOK("url url_env url_file secret secret_env secret_file"),
  MQTT("broker security username password password_env password_file");

  private final String keys;

  ChannelKind(String keys) {
    this.keys = keys;
  }

  public RateLimits rateLimits() {
    return switch (this) {
      // A message holds 4096 characters; the rest is for the empty lines in a bundle.
      case TELEGRAM -> new RateLimits(4, 3900);
      case EMAIL -> new RateLimits(3, 0);
      case WEBHOOK -> new RateLimits(8, 0);
      case MQTT -> new RateLimits(4, 0);
    };
  }

  public boolean isReadByPeople() {
    return this == TELEGRAM || this == EMAIL;
  }

  /** Whether it leads to lifts and valves, which act without asking. */
  public boolean drivesMachinery() {
    return this == MQTT;
  }

  public List<String> keys() {
    return List.of(keys.split(" "));
  }

  /** Checks the keys and reads the secrets. Nothing is connected until there is a message. */
  public Channel open(YamlMapping entry, Map<String, String> environment, Duration timeout) {
    return switch (this) {
      case TELEGRAM -> new Telegram(entry, environment, timeout);
      case EMAIL -> new Email(entry, environment, timeout);
      case WEBHOOK -> new Webhook(entry, environment, timeout);
      case MQTT -> new Mqtt(entry, environment, timeout);
    };
  }

  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
