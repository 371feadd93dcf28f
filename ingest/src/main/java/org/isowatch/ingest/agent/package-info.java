/**
 * The edge agent, which spools a station's frames and sends them to Kafka. Start at {@link Agent}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.agent;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
