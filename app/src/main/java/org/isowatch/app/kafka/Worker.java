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

/** A thread that feeds one handler, commits its progress, and starts it again when it fails. */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration RETRY = Duration.ofSeconds(2);

  /** Three commits in a row have failed or not been made. */
  private static final Duration COMMIT_TIMEOUT = Duration.ofSeconds(35);

  private final WorkerSpec spec;
  private final Cluster cluster;
  private final Supplier<? extends Handler> handlers;
  private final WorkerMetrics workerMetrics;
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread;
  private volatile @Nullable String problem = "starting";

  /**
   * A worker of fixed topics.
   *
   * @deprecated use {@link #Worker(WorkerSpec, Cluster, Supplier, MeterRegistry)}
   */
  @Deprecated
  public Worker(
      String name,
      String owner,
      Cluster cluster,
      List<String> topics,
      Supplier<Role> jobs,
      MeterRegistry metrics) {
    this(WorkerSpec.of(name, owner, () -> topics), cluster, jobs, metrics);
  }

  /**
   * A worker whose topics may change.
   *
   * @deprecated use {@link #Worker(WorkerSpec, Cluster, Supplier, MeterRegistry)}
   */
  @Deprecated
  public static Worker following(
      String name,
      String owner,
      Cluster cluster,
      Supplier<List<String>> topics,
      Supplier<Role> jobs,
      MeterRegistry metrics) {
    return new Worker(WorkerSpec.of(name, owner, topics), cluster, jobs, metrics);
  }

  /**
   * A worker at a post.
   *
   * @deprecated use {@link #Worker(WorkerSpec, Cluster, Supplier, MeterRegistry)}
   */
  @Deprecated
  public Worker(Post at, Cluster cluster, Supplier<Role> jobs, MeterRegistry metrics) {
    this(
        new WorkerSpec(at.name(), at.seat(), at.owner(), at.shared(), at.topics()),
        cluster,
        jobs,
        metrics);
  }

  /**
   * When its topics change, it commits and makes a new handler, unless that is a {@link
   * FleetHandler}. The handlers of a shared group must be such.
   */
  public Worker(
      WorkerSpec spec,
      Cluster cluster,
      Supplier<? extends Handler> handlers,
      MeterRegistry metrics) {
    this.spec = spec;
    this.cluster = cluster;
    this.handlers = handlers;
    this.workerMetrics = new WorkerMetrics(spec, metrics);
    this.thread = new Thread(this::run, "isowatch-" + spec.name());
  }

  public void start() {
    thread.start();
  }

  /** Waits until the handler has started, or has failed to for the first time. */
  public void awaitStart() throws InterruptedException {
    started.await();
  }

  /** Why the handler is not working, if it is not. */
  public Optional<String> problem() {
    String cause = thread.isAlive() ? problem : "stopped";
    if (cause == null && workerMetrics.sinceCommit().compareTo(COMMIT_TIMEOUT) > 0) {
      cause = "it is stuck, or the broker does not answer";
    }
    return Optional.ofNullable(cause).map(found -> spec.name() + ": " + found);
  }

  private void run() {
    try {
      boolean failed;
      do {
        failed = !runHandler();
        started.countDown();
      } while (!stopping.await(failed ? RETRY.toMillis() : 0, TimeUnit.MILLISECONDS));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      started.countDown();
    }
  }

  /** False if the handler failed. */
  private boolean runHandler() {
    try (KafkaConsumer<byte[], byte[]> consumer =
            spec.shared() ? cluster.member(spec.sharedGroup()) : cluster.consumer(spec.ownGroup());
        Handler handler = handlers.get()) {
      handler.priority().givenTo(Thread.currentThread());
      ConsumerLoop loop = new ConsumerLoop(spec, cluster, consumer, handler, workerMetrics);
      try {
        work(loop);
      } finally {
        loop.end();
      }
      return true;
    } catch (IOException | RuntimeException failure) {
      String cause = String.valueOf(failure.getMessage());
      if (!isStopping() && !cause.equals(problem)) {
        LOG.error(
            "The {} handler failed, and will start again from its last checkpoint",
            spec.name(),
            failure);
      }
      problem = cause;
      return false;
    }
  }

  private void work(ConsumerLoop loop) throws IOException {
    loop.begin();
    // A handler that failed before is healthy only once it has made a checkpoint.
    problem = started.getCount() > 0 ? null : problem;
    started.countDown();
    while (!isStopping() && loop.canContinue()) {
      if (loop.runOnce()) {
        problem = null;
      }
    }
    loop.finish();
  }

  private boolean isStopping() {
    return stopping.getCount() == 0;
  }

  /** Lets the handler finish the records in hand and commit. One that hangs is interrupted. */
  @Override
  public void close() throws InterruptedException {
    stopping.countDown();
    thread.join(2 * ConsumerLoop.CLOSE_TIMEOUT.toMillis());
    thread.interrupt();
    thread.join(ConsumerLoop.CLOSE_TIMEOUT.toMillis());
  }
}
