package org.isowatch.app.kafka;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that feeds one role, commits its progress, and starts it again when it fails. */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration RETRY = Duration.ofSeconds(2);

  /** Three commits in a row have failed or not been made. */
  private static final Duration OUT_OF_TOUCH = Duration.ofSeconds(35);

  private final Post post;
  private final Cluster cluster;
  private final Supplier<Role> roles;
  private final Tally tally;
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
    this(new Post(name, 0, owner, false, () -> topics), cluster, roles, metrics);
  }

  /**
   * A worker whose topics may change. When they do, it commits and starts its role again, unless
   * that is a {@link FleetRole}.
   */
  public static Worker following(
      String name,
      String owner,
      Cluster cluster,
      Supplier<List<String>> topics,
      Supplier<Role> roles,
      MeterRegistry metrics) {
    return new Worker(new Post(name, 0, owner, false, topics), cluster, roles, metrics);
  }

  /** The roles of a shared post must be {@link FleetRole}s. */
  public Worker(Post post, Cluster cluster, Supplier<Role> roles, MeterRegistry metrics) {
    this.post = post;
    this.cluster = cluster;
    this.roles = roles;
    this.tally = new Tally(post, metrics);
    this.thread = new Thread(this::run, "isowatch-" + post.name());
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
    String cause = thread.isAlive() ? problem : "stopped";
    if (cause == null && tally.sinceCommit().compareTo(OUT_OF_TOUCH) > 0) {
      cause = "it is stuck, or the broker does not answer";
    }
    return Optional.ofNullable(cause).map(found -> post.name() + ": " + found);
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
    try (KafkaConsumer<byte[], byte[]> consumer =
            post.shared() ? cluster.member(post.sharedGroup()) : cluster.consumer(post.ownGroup());
        Role role = roles.get()) {
      role.priority().givenTo(Thread.currentThread());
      Shift shift = new Shift(post, cluster, consumer, role, tally);
      try {
        work(shift);
      } finally {
        shift.end();
      }
      return true;
    } catch (IOException | RuntimeException failure) {
      String cause = String.valueOf(failure.getMessage());
      if (!isStopping() && !cause.equals(problem)) {
        LOG.error(
            "The {} role failed, and will start again from its last checkpoint",
            post.name(),
            failure);
      }
      problem = cause;
      return false;
    }
  }

  private void work(Shift shift) throws IOException {
    shift.begin();
    // A role that failed before is healthy only once it has made a checkpoint.
    problem = started.getCount() > 0 ? null : problem;
    started.countDown();
    while (!isStopping() && shift.mayGoOn()) {
      if (shift.turn()) {
        problem = null;
      }
    }
    shift.finish();
  }

  private boolean isStopping() {
    return stopping.getCount() == 0;
  }

  /** Lets the role finish the records in hand and commit. One that hangs is interrupted. */
  @Override
  public void close() throws InterruptedException {
    stopping.countDown();
    thread.join(2 * Shift.LAST_WORDS.toMillis());
    thread.interrupt();
    thread.join(Shift.LAST_WORDS.toMillis());
  }
}
