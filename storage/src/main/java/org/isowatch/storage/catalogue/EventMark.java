package org.isowatch.storage.catalogue;

import java.time.Instant;

/**
 * An operator's word that an event was no earthquake.
 *
 * @param name of the operator
 */
public record EventMark(Instant time, String name, String reason) {}
