/**
 * Reads Raspberry Shakes, MQTT brokers and watched folders. Each is a {@link Source} of the agent.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.source;
