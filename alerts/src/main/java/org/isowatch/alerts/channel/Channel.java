package org.isowatch.alerts.channel;

import java.time.Duration;
import java.util.List;
import org.isowatch.core.yaml.YamlMapping;

/** A delivery channel: one way to reach recipients. Several threads may send at once. */
public interface Channel extends AutoCloseable {

  /**
   * Returns once the other side has taken the messages, which are for one address. There is just
   * one unless {@link RateLimits#bundleCharacters} allows more.
   */
  void send(List<Message> messages) throws Undelivered, InterruptedException;

  /**
   * @deprecated Use {@link ChannelKind#rateLimits}.
   */
  @Deprecated
  Manners manners();

  /** Checks a recipient's {@code to}, and returns it. */
  String address(YamlMapping recipient);

  /** The least time between two messages to one address. */
  default Duration spacing(String address) {
    return Duration.ZERO;
  }

  @Override
  default void close() {}
}
