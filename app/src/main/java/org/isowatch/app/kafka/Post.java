package org.isowatch.app.kafka;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a worker reads, and where its progress is kept.
 *
 * @deprecated use {@link WorkerSpec}
 */
@Deprecated
public record Post(
    String name, int seat, String owner, boolean shared, Supplier<List<String>> topics) {}
