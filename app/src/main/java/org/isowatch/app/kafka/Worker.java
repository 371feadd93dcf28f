package org.isowatch.app.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that feeds one role, commits its progress, and starts it again when it fails. */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration LAST_WORDS = Duration.ofSeconds(5);
  private static final int BAD_RECORDS_LOGGED = 20;

  private final String name;
  private final Cluster cluster;
  private final String group;
  private final Supplier<List<String>> topics;
  private final Supplier<Role> roles;
  private final Counter taken;
  private final Counter setAside;
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread;
  private volatile @Nullable String problem = "starting";

  /** Offsets are kept under the name and the owner, which tells one data folder from another. */
  public Worker(
      String name,
      String owner,
      Cluster cluster,
      List<String> topics,
      Supplier<Role> roles,
      MeterRegistry metrics) {
    this(name, owner, cluster, () -> topics, roles, metrics);
  }

  /** A worker whose topics may change. When they do, it commits and starts its role again. */
  public static Worker following(
      String name,
      String owner,
      Cluster cluster,
      Supplier<List<String>> topics,
      Supplier<Role> roles,
      MeterRegistry metrics) {
    return new Worker(name, owner, cluster, topics, roles, metrics);
  }

  private Worker(
      String name,
      String owner,
      Cluster cluster,
      Supplier<List<String>> topics,
      Supplier<Role> roles,
      MeterRegistry metrics) {
    this.name = name;
    this.cluster = cluster;
    this.group = "isowatch." + name + "." + owner;
    this.topics = topics;
    this.roles = roles;
    this.taken = metrics.counter("isowatch.records", "role", name);
    this.setAside = metrics.counter("isowatch.records.set.aside", "role", name);
    this.thread = new Thread(this::run, "isowatch-" + name);
  }

  public void start() {
    thread.start();
  }

  /** Waits until the role has started, or has failed to for the first time. */
  public void awaitStart() throws InterruptedException {
    started.await();
  }

  /** Why the role is not working, if it is not. */
  public Optional<String> problem() {
    return Optional.ofNullable(thread.isAlive() ? problem : "stopped")
        .map(cause -> name + ": " + cause);
  }

  private void run() {
    try {
      boolean failed;
      do {
        failed = !runRole();
        started.countDown();
      } while (!stopping.await(failed ? RETRY.toMillis() : 0, TimeUnit.MILLISECONDS));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      started.countDown();
    }
  }

  /** False if the role failed. */
  private boolean runRole() {
    List<String> assigned = topics.get();
    List<TopicPartition> partitions =
        assigned.stream().map(topic -> new TopicPartition(topic, 0)).toList();
    try (KafkaConsumer<byte[], byte[]> consumer = cluster.consumer(group);
        Role role = roles.get()) {
      consumer.assign(partitions);
      Map<String, OffsetAndMetadata> committed = new HashMap<>();
      consumer
          .committed(Set.copyOf(partitions))
          .forEach(
              (partition, offset) ->
                  Optional.ofNullable(offset)
                      .ifPresent(found -> committed.put(partition.topic(), found)));
      role.resume(committed);
      // A role that failed before is healthy only once it has made a checkpoint.
      problem = started.getCount() > 0 ? null : problem;
      started.countDown();
      feed(role, consumer, assigned);
      return true;
    } catch (IOException | RuntimeException failure) {
      if (!isStopping()) {
        problem = String.valueOf(failure.getMessage());
        LOG.error(
            "The {} role failed, and will start again from its last checkpoint", name, failure);
      }
      return false;
    }
  }

  private void feed(Role role, KafkaConsumer<byte[], byte[]> consumer, List<String> assigned)
      throws IOException {
    Map<TopicPartition, Long> next = new HashMap<>();
    long lastCheckpoint = System.nanoTime();
    while (!isStopping() && !role.wantsRestart() && assigned.equals(topics.get())) {
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
        take(role, record);
        next.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1);
      }
      role.tick();
      if (System.nanoTime() - lastCheckpoint >= CHECKPOINT_INTERVAL.toNanos()) {
        // Not waited for: a commit that is lost only means reading a little more after a crash.
        consumer.commitAsync(checkpoint(role, next), (offsets, failure) -> {});
        lastCheckpoint = System.nanoTime();
        problem = null;
      }
    }
    consumer.commitSync(checkpoint(role, next), LAST_WORDS);
  }

  private void take(Role role, ConsumerRecord<byte[], byte[]> record) throws IOException {
    try {
      role.accept(record);
      taken.increment();
    } catch (InputException bad) {
      setAside.increment();
      if (setAside.count() <= BAD_RECORDS_LOGGED || setAside.count() % 1000 == 0) {
        LOG.warn(
            "The {} role set aside {} at offset {}: {}",
            name,
            record.topic(),
            record.offset(),
            bad.getMessage());
      }
    }
  }

  private static Map<TopicPartition, OffsetAndMetadata> checkpoint(
      Role role, Map<TopicPartition, Long> next) throws IOException {
    role.flush();
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    next.forEach(
        (partition, offset) -> offsets.put(partition, role.checkpoint(partition.topic(), offset)));
    return offsets;
  }

  private boolean isStopping() {
    return stopping.getCount() == 0;
  }

  /** Lets the role finish the records in hand and commit. One that hangs is interrupted. */
  @Override
  public void close() throws InterruptedException {
    stopping.countDown();
    thread.join(2 * LAST_WORDS.toMillis());
    thread.interrupt();
    thread.join(LAST_WORDS.toMillis());
  }
}
