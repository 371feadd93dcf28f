/**
 * The edge agent, which spools a station's frames and sends them to Kafka. Start at {@link Agent}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.agent;
