/** Samples in time, and the miniSEED 3 form in which they travel. Start at {@link Trace}. */
@NullMarked
package org.isowatch.core.waveform;

import org.jspecify.annotations.NullMarked;
