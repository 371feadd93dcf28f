/** Samples in time, and the miniSEED 3 form in which they travel. Start at {@link Trace}. */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.waveform;
