package org.isowatch.core.duty;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a delivering process says of itself every few seconds.
 *
 * @param source tells one such process from another
 */
public record ChannelReport(
    String source, List<State> channels, List<Addressee> recipients, Instant asOf) {

  /**
   * How a channel stands.
   *
   * @param working null until it has been tried
   * @param waiting how many messages
   */
  public record State(
      String name,
      String kind,
      @Nullable Boolean working,
      int waiting,
      @Nullable Instant lastSuccess,
      @Nullable String error) {}

  /** A recipient, without its address. */
  public record Addressee(String name, String channel) {}
}
