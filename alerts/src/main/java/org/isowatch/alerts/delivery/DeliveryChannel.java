package org.isowatch.alerts.delivery;

import java.time.Duration;
import org.isowatch.alerts.channel.Channel;
import org.isowatch.alerts.channel.ChannelKind;

/**
 * A delivery channel as it is configured.
 *
 * @param merge how long after a message an update that is no rise in level is held back
 * @param spacing the least time between any two messages
 */
record DeliveryChannel(
    String name, ChannelKind kind, Channel sender, Duration merge, Duration spacing) {}
