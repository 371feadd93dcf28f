package org.isowatch.alerts.delivery;

import java.time.Duration;
import org.isowatch.alerts.channel.Channel;
import org.isowatch.alerts.channel.ChannelKind;
import org.isowatch.alerts.channel.Manners;

/**
 * A channel as it is configured.
 *
 * @param merge how long after a message an update that is no rise in level is held back
 * @param spacing the least time between any two messages
 */
record Outlet(String name, ChannelKind kind, Channel channel, Duration merge, Duration spacing) {

  Manners.Audience audience() {
    return channel.manners().audience();
  }
}
