package org.isowatch.core.ageing;

import java.time.Instant;
import org.jetbrains.annotations.ApiStatus;

/** A mode that used to be found, and that the surveys no longer find. */
@ApiStatus.Internal
public record VanishedMode(String name, Instant lastSeen) {}
