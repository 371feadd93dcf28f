/**
 * The delivery channels: Telegram, e-mail, webhook and MQTT, each of which makes one attempt to
 * send a message. {@link org.isowatch.alerts.channel.ChannelKind} opens one from its configuration.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.alerts.channel;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
