/** The ways by which a message leaves: Telegram, e-mail, webhook and MQTT. */
@NullMarked
package org.isowatch.alerts.channel;

import org.jspecify.annotations.NullMarked;
