/**
 * The delivery channels: Telegram, e-mail, webhook and MQTT, each of which makes one attempt to
 * send a message. {@link org.isowatch.alerts.channel.ChannelKind} opens one from its configuration.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.alerts.channel;
