package org.isowatch.app.kafka;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a worker reads, and where its progress is kept.
 *
 * @param name of the handler
 * @param thread tells apart the threads of one handler in a process
 * @param progressId tells one data folder's progress from another's
 * @param shared whether the topics are dealt out among all the cluster's workers of this name, so
 *     that those of one that dies pass to the rest
 */
public record WorkerSpec(
    String name, int thread, String progressId, boolean shared, Supplier<List<String>> topics) {

  /** One thread, which shares its topics with no other. */
  public static WorkerSpec of(String name, String progressId, Supplier<List<String>> topics) {
    return new WorkerSpec(name, 0, progressId, false, topics);
  }

  String ownGroup() {
    return sharedGroup() + "." + progressId;
  }

  String sharedGroup() {
    return "isowatch." + name;
  }
}
