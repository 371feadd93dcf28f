package org.isowatch.ingest.spool;

/**
 * One frame as the spool keeps it.
 *
 * @param start time of its first sample, see {@link Nanos}
 * @param end when the sample after its last one is due
 * @param frame miniSEED 3 records laid end to end
 */
public record Entry(long start, long end, boolean simulated, byte[] frame) {}
