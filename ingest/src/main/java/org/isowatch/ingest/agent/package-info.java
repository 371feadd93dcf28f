/** The edge agent: sends a station's frames to Kafka. */
@NullMarked
package org.isowatch.ingest.agent;

import org.jspecify.annotations.NullMarked;
