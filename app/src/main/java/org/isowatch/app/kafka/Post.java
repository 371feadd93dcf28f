package org.isowatch.app.kafka;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a worker reads, and where its progress is kept.
 *
 * @param name of the role
 * @param seat tells apart the threads of one role in a process
 * @param owner tells one data folder's progress from another's
 * @param shared whether the topics are dealt out among all the cluster's workers of this name, so
 *     that those of one that dies pass to the rest
 */
public record Post(
    String name, int seat, String owner, boolean shared, Supplier<List<String>> topics) {

  String ownGroup() {
    return sharedGroup() + "." + owner;
  }

  String sharedGroup() {
    return "isowatch." + name;
  }
}
