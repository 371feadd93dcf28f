/**
 * Reads Raspberry Shakes, MQTT brokers and watched folders. Each is a {@link Source} of the agent.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.source;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
