package org.isowatch.core.ageing;

import java.time.Instant;

/** The moment from which a new baseline is learnt, as after works; with who decided so, and why. */
public record BaselineReset(Instant time, String name, String reason) {}
