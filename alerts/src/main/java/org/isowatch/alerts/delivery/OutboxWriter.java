package org.isowatch.alerts.delivery;

import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.isowatch.core.duty.Delivery;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the outbox, with one sync for all that changed during the last. No message waits for it,
 * so a full disk stops none.
 */
final class OutboxWriter {
  private static final Logger LOG = LoggerFactory.getLogger(OutboxWriter.class);
  private static final Duration RETRY = Duration.ofSeconds(2);

  /** If nobody collects the history, the oldest gives way. */
  private static final int MOST_HISTORY = 100_000;

  private static final int BURST = 3;
  private static final Duration THROTTLE = Duration.ofMillis(200);

  private final Outbox outbox;
  private final OutboxFile file;
  private final InstantSource clock;
  private final BlockingQueue<Delivery> history = new LinkedBlockingQueue<>(MOST_HISTORY);
  private Delay afterFailure = Delay.NONE;
  private volatile boolean writing;
  private volatile @Nullable String problem;

  OutboxWriter(Outbox outbox, OutboxFile file, InstantSource clock) {
    this.outbox = outbox;
    this.file = file;
    this.clock = clock;
  }

  /**
   * In a burst it pauses after each write, so that more changes share the next and messages go
   * first.
   */
  void writeAndThrottle() {
    if (write() > BURST) {
      LockSupport.parkNanos(THROTTLE.toNanos());
    }
  }

  /** Returns how many entries had changed. */
  synchronized int write() {
    writing = true;
    boolean backingOff = afterFailure.isActiveAt(clock.instant());
    boolean everything = !backingOff && file.needsRewrite();
    OutboxChanges.Batch batch = outbox.takeChanges(everything);
    if (everything || (!backingOff && !batch.entries().isEmpty())) {
      store(batch.entries());
    }
    for (Delivery delivery : batch.history()) {
      while (!history.offer(delivery)) {
        history.poll();
      }
    }
    writing = false;
    return batch.entries().size();
  }

  /** Whether all that happened before this call is on disk. */
  boolean isUpToDate() {
    return !outbox.hasChanges() && !writing && problem == null;
  }

  private void store(List<OutboxEntry.Saved> entries) {
    try {
      file.write(entries);
      problem = null;
    } catch (IOException failure) {
      if (problem == null) {
        LOG.error("The outbox cannot be written. Messages still go out: {}", failure.toString());
      }
      problem = "the outbox cannot be written, so a restart may repeat messages";
      afterFailure = new Delay(clock.instant(), RETRY);
    }
  }

  List<Delivery> takeHistory() {
    List<Delivery> taken = new ArrayList<>();
    history.drainTo(taken);
    return taken;
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }
}
