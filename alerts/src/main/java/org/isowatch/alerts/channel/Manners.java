package org.isowatch.alerts.channel;

/**
 * How a kind of delivery channel is to be used.
 *
 * @param inFlight how many messages may be under way at once
 * @param bundle characters of text that several messages may fill to go as one; 0 for never
 * @deprecated Use {@link RateLimits} and the other properties of {@link ChannelKind}.
 */
@Deprecated
public record Manners(Audience audience, int inFlight, int bundle) {

  /** Who reads the messages. */
  public enum Audience {
    PEOPLE,
    PROGRAMS,
    /** Lifts and valves, which act without asking. */
    MACHINERY
  }
}
