/** What the agent reads from: Raspberry Shakes, MQTT brokers and watched folders. */
@NullMarked
package org.isowatch.ingest.source;

import org.jspecify.annotations.NullMarked;
