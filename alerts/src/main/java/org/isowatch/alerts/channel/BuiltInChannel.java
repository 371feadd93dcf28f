package org.isowatch.alerts.channel;

import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** A delivery channel of one of the configurable kinds. */
abstract class BuiltInChannel implements Channel {
  private final ChannelKind kind;

  BuiltInChannel(ChannelKind kind) {
    this.kind = kind;
  }

  static String addressMatching(YamlMapping recipient, String pattern, String expected) {
    YamlValue to = recipient.get("to");
    if (!to.text().matches(pattern)) {
      throw to.mistake("'to' must be " + expected);
    }
    return to.text();
  }

  @Deprecated
  @Override
  public Manners manners() {
    RateLimits limits = kind.rateLimits();
    Manners.Audience unread =
        kind.drivesMachinery() ? Manners.Audience.MACHINERY : Manners.Audience.PROGRAMS;
    return new Manners(
        kind.isReadByPeople() ? Manners.Audience.PEOPLE : unread,
        limits.inFlight(),
        limits.bundleCharacters());
  }
}
